package org.plumbline.report.map.layer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.report.map.geometry.Arc;
import org.plumbline.report.map.geometry.DistrictPair;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.geometry.Topology;

/** A line that joins two neighbouring districts which share no border on the map. */
public record NeighbourLink(int first, int second, GridPoint from, GridPoint to) {

  public static List<NeighbourLink> of(MapModel model, PlanLayer layer) {
    if (!layer.keepsUnitsWhole() || model.study.geography().neighbours().isEmpty()) {
      return List.of();
    }
    MapGeometry geometry = model.geometry;
    return geometry
        .topology()
        .map(topology -> betweenUnits(geometry, topology, layer.main()))
        .orElseGet(() -> betweenAnchors(geometry, layer));
  }

  /** Across a river, say: from one of the units that the study calls neighbours to the other. */
  private static List<NeighbourLink> betweenUnits(
      MapGeometry geometry, Topology topology, Assignment main) {
    Set<DistrictPair> joined = new HashSet<>();
    for (Arc arc : topology.borders(main::district)) {
      if (arc.across() != Arc.NO_UNIT) {
        joined.add(DistrictPair.of(main.district(arc.unit()), main.district(arc.across())));
      }
    }
    List<NeighbourLink> links = new ArrayList<>();
    Neighbours adjacency = geometry.adjacency();
    for (int unit = 0; unit < adjacency.units(); unit++) {
      for (int i = 0; i < adjacency.degree(unit); i++) {
        int other = adjacency.neighbour(unit, i);
        int first = main.district(unit);
        int second = main.district(other);
        if (main.places(unit) && first < second && joined.add(new DistrictPair(first, second))) {
          links.add(
              new NeighbourLink(
                  first,
                  second,
                  geometry.units().get(unit).centre(),
                  geometry.units().get(other).centre()));
        }
      }
    }
    return links;
  }

  private static List<NeighbourLink> betweenAnchors(MapGeometry geometry, PlanLayer layer) {
    List<Optional<GridPoint>> anchors = LabelAnchors.of(geometry, layer);
    return DistrictPair.touching(geometry.adjacency(), layer.main()).stream()
        .map(
            pair ->
                new NeighbourLink(
                    pair.first(),
                    pair.second(),
                    anchors.get(pair.first()).orElseThrow(),
                    anchors.get(pair.second()).orElseThrow()))
        .toList();
  }
}
