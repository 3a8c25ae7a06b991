package org.plumbline.audit;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Units;

/**
 * Pairs the districts of two plans so that the most people stay put, by an exact maximum-weight
 * matching. Electoral districts are renumbered freely, and renumbering moves nobody.
 */
final class DistrictMatching {
  private DistrictMatching() {}

  /** For each district of {@code plan} that has a counterpart, the one in {@code audited}. */
  static Map<Integer, Integer> match(Units units, Assignment audited, Allocation plan) {
    // The audited plan's district k is the vertex ~k, which keeps the two sides apart.
    var overlaps = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Set<Integer> own = new TreeSet<>();
    Set<Integer> others = new TreeSet<>();
    plan.forEachPeople(
        units,
        (unit, district, people) -> {
          if (audited.places(unit) && people > 0) {
            int other = ~audited.district(unit);
            own.add(district);
            others.add(other);
            overlaps.addVertex(district);
            overlaps.addVertex(other);
            boolean first = overlaps.addEdge(district, other) != null;
            DefaultWeightedEdge edge = overlaps.getEdge(district, other);
            overlaps.setEdgeWeight(edge, people + (first ? 0 : overlaps.getEdgeWeight(edge)));
          }
        });
    Map<Integer, Integer> counterparts = new TreeMap<>();
    for (DefaultWeightedEdge edge :
        new MaximumWeightBipartiteMatching<>(overlaps, own, others).getMatching()) {
      counterparts.put(overlaps.getEdgeSource(edge), ~overlaps.getEdgeTarget(edge));
    }
    return counterparts;
  }
}
