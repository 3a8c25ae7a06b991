package org.plumbline.report.map.layer;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.DegeneracyOrderingIterator;
import org.plumbline.model.Neighbours;
import org.plumbline.report.map.geometry.DistrictPair;
import org.plumbline.report.map.theme.Palette;

/**
 * Gives each district one colour for all plans, unlike that of any district that touches it in any
 * plan that keeps units whole.
 *
 * <p>It is greedy, in smallest-last order, which needs at most six colours for one plan of
 * connected districts. Of the colours allowed it takes the one least used nearby. Where many plans
 * use up the palette it goes on to further hues, so neighbours always differ, if less plainly.
 */
final class DistrictColours {
  private final Graph<Integer, DefaultEdge> rivals;
  private final int[] colours;
  private final int[] uses = new int[Palette.DISTINCT_DISTRICTS];

  private DistrictColours(Graph<Integer, DefaultEdge> rivals) {
    this.rivals = rivals;
    colours = new int[rivals.vertexSet().size()];
    Arrays.fill(colours, -1);
  }

  /** The colours by {@link PlanLayer#identity}. */
  static List<String> of(Neighbours touching, List<PlanLayer> plates) {
    int highest =
        plates.stream()
            .flatMapToInt(layer -> IntStream.range(0, layer.districts()).map(layer::identity))
            .max()
            .orElse(0);
    Graph<Integer, DefaultEdge> rivals = new SimpleGraph<>(DefaultEdge.class);
    IntStream.rangeClosed(0, highest).forEach(rivals::addVertex);
    for (PlanLayer layer : plates) {
      if (layer.keepsUnitsWhole()) {
        for (DistrictPair pair : DistrictPair.touching(touching, layer.main())) {
          rivals.addEdge(layer.identity(pair.first()), layer.identity(pair.second()));
        }
      }
    }
    DistrictColours colouring = new DistrictColours(rivals);
    Deque<Integer> smallestLast = new ArrayDeque<>();
    new DegeneracyOrderingIterator<>(rivals).forEachRemaining(smallestLast::push);
    smallestLast.forEach(colouring::choose);
    return Arrays.stream(colouring.colours).mapToObj(Palette::district).toList();
  }

  private void choose(int district) {
    BitSet taken = new BitSet();
    coloursAround(district).forEach(taken::set);
    int[] nearby = new int[uses.length];
    for (int rival : Graphs.neighborListOf(rivals, district)) {
      coloursAround(rival)
          .filter(colour -> colour < uses.length)
          .forEach(colour -> nearby[colour]++);
    }
    colours[district] =
        IntStream.range(0, uses.length)
            .filter(colour -> !taken.get(colour))
            .boxed()
            .min(
                Comparator.<Integer>comparingInt(colour -> nearby[colour])
                    .thenComparingInt(colour -> uses[colour]))
            .orElseGet(() -> taken.nextClearBit(uses.length));
    if (colours[district] < uses.length) {
      uses[colours[district]]++;
    }
  }

  private IntStream coloursAround(int district) {
    return Graphs.neighborListOf(rivals, district).stream()
        .mapToInt(rival -> colours[rival])
        .filter(colour -> colour >= 0);
  }
}
