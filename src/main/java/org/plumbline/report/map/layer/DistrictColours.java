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
 * <p>It is greedy graph colouring in smallest-last order (Matula and Beck), which needs at most six
 * colours for one plan of connected districts. Of the colours allowed it takes the one least used
 * nearby. Where many plans use up the palette it goes on to further hues, so neighbours always
 * differ, if less plainly.
 */
final class DistrictColours {
  private final Graph<Integer, DefaultEdge> conflicts;
  private final int[] colours;
  private final int[] uses = new int[Palette.DISTINCT_DISTRICTS];

  private DistrictColours(Graph<Integer, DefaultEdge> conflicts) {
    this.conflicts = conflicts;
    colours = new int[conflicts.vertexSet().size()];
    Arrays.fill(colours, -1);
  }

  /** The colours by {@link PlanLayer#identity}. */
  static List<String> of(Neighbours adjacency, List<PlanLayer> layers) {
    int highest =
        layers.stream()
            .flatMapToInt(layer -> IntStream.range(0, layer.districts()).map(layer::identity))
            .max()
            .orElse(0);
    Graph<Integer, DefaultEdge> conflicts = new SimpleGraph<>(DefaultEdge.class);
    IntStream.rangeClosed(0, highest).forEach(conflicts::addVertex);
    for (PlanLayer layer : layers) {
      if (layer.keepsUnitsWhole()) {
        for (DistrictPair pair : DistrictPair.touching(adjacency, layer.main())) {
          conflicts.addEdge(layer.identity(pair.first()), layer.identity(pair.second()));
        }
      }
    }
    DistrictColours colouring = new DistrictColours(conflicts);
    Deque<Integer> smallestLast = new ArrayDeque<>();
    new DegeneracyOrderingIterator<>(conflicts).forEachRemaining(smallestLast::push);
    smallestLast.forEach(colouring::choose);
    return Arrays.stream(colouring.colours).mapToObj(Palette::district).toList();
  }

  private void choose(int district) {
    BitSet taken = new BitSet();
    coloursAround(district).forEach(taken::set);
    int[] nearby = new int[uses.length];
    for (int neighbour : Graphs.neighborListOf(conflicts, district)) {
      coloursAround(neighbour)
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
    return Graphs.neighborListOf(conflicts, district).stream()
        .mapToInt(neighbour -> colours[neighbour])
        .filter(colour -> colour >= 0);
  }
}
