package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.report.map.ground.Arc;
import org.plumbline.report.map.ground.DistrictPair;
import org.plumbline.report.map.ground.Ground;
import org.plumbline.report.map.ground.Mesh;
import org.plumbline.report.map.ground.Spot;

/**
 * A line that joins two neighbouring districts which have no border on the map to stand for them.
 */
record Link(int first, int second, Spot from, Spot to) {

  static List<Link> of(Drawing drawing, Plate plate) {
    if (!plate.keepsUnitsWhole() || drawing.study.geography().neighbours().isEmpty()) {
      return List.of();
    }
    Ground ground = drawing.ground;
    return ground
        .mesh()
        .map(mesh -> bridges(ground, mesh, plate.main()))
        .orElseGet(() -> betweenAnchors(ground, plate));
  }

  /** Across a river, say: from one of the units that the study calls neighbours to the other. */
  private static List<Link> bridges(Ground ground, Mesh mesh, Assignment main) {
    Set<DistrictPair> joined = new HashSet<>();
    for (Arc arc : mesh.borders(main::district)) {
      if (arc.across() != Arc.NOBODY) {
        joined.add(DistrictPair.of(main.district(arc.unit()), main.district(arc.across())));
      }
    }
    List<Link> links = new ArrayList<>();
    Neighbours touching = ground.touching();
    for (int unit = 0; unit < touching.units(); unit++) {
      for (int i = 0; i < touching.degree(unit); i++) {
        int other = touching.neighbour(unit, i);
        int first = main.district(unit);
        int second = main.district(other);
        if (main.places(unit) && first < second && joined.add(new DistrictPair(first, second))) {
          links.add(
              new Link(
                  first,
                  second,
                  ground.units().get(unit).centre(),
                  ground.units().get(other).centre()));
        }
      }
    }
    return links;
  }

  private static List<Link> betweenAnchors(Ground ground, Plate plate) {
    List<Optional<Spot>> anchors = Anchors.of(ground, plate);
    return DistrictPair.touching(ground.touching(), plate.main()).stream()
        .map(
            pair ->
                new Link(
                    pair.first(),
                    pair.second(),
                    anchors.get(pair.first()).orElseThrow(),
                    anchors.get(pair.second()).orElseThrow()))
        .toList();
  }
}
