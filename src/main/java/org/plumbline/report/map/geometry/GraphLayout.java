package org.plumbline.report.map.geometry;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.locationtech.jts.geom.Envelope;

/**
 * Lays out a graph of discs: each connected component by {@link StressLayout}, then the components
 * in rows, largest first (shelf packing).
 */
final class GraphLayout {
  private static final double WIDTH_TO_HEIGHT = 1.5;

  private GraphLayout() {}

  /** A centre for each disc, such that none overlap. Discs of no radius are left at the origin. */
  static List<GridPoint> of(double[] radii, Collection<DistrictPair> links, double gap) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, radii.length).filter(node -> radii[node] > 0).forEach(graph::addVertex);
    for (DistrictPair link : links) {
      Graphs.addEdge(
          graph, link.first(), link.second(), radii[link.first()] + radii[link.second()] + gap);
    }
    List<List<Integer>> components =
        new ConnectivityInspector<>(graph)
            .connectedSets().stream()
                .map(component -> component.stream().sorted().toList())
                .sorted(Comparator.comparingInt(component -> -component.size()))
                .toList();
    StressLayout layout = new StressLayout(graph, radii, gap);
    List<Envelope> boxes = components.stream().map(layout::arrange).toList();

    GridPoint[] centres = new GridPoint[radii.length];
    Arrays.fill(centres, new GridPoint(0, 0));
    double area = boxes.stream().mapToDouble(Envelope::getArea).sum();
    double width = Math.max(boxes.get(0).getWidth(), Math.sqrt(WIDTH_TO_HEIGHT * area));
    double left = 0;
    double top = 0;
    double bottom = 0;
    for (int component = 0; component < components.size(); component++) {
      Envelope box = boxes.get(component);
      if (left + box.getWidth() > width) {
        left = 0;
        top = bottom;
      }
      for (int node : components.get(component)) {
        centres[node] = layout.shifted(node, left - box.getMinX(), top - box.getMinY());
      }
      left += box.getWidth();
      bottom = Math.max(bottom, top + box.getHeight());
    }
    return List.of(centres);
  }
}
