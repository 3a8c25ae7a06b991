package org.plumbline.measures;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.plumbline.model.Assignment;
import org.plumbline.model.Footprints;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;

/** How a plan's districts lie in the graph of neighbours: pieces, cut edges and perimeters. */
final class DistrictConnectivity {
  private final int[] pieces;
  private final double[] area;
  private final double[] perimeter;
  private final int cutEdges;

  DistrictConnectivity(Study study, Neighbours neighbours, Assignment plan) {
    pieces = neighbours.countPieces(plan, study.sites().size());
    area = new double[pieces.length];
    perimeter = new double[pieces.length];
    cutEdges = neighbours.cutEdges(plan);
    study
        .geography()
        .footprints()
        .ifPresent(footprints -> measureOutlines(footprints, neighbours, plan));
  }

  private void measureOutlines(Footprints footprints, Neighbours neighbours, Assignment plan) {
    for (int unit = 0; unit < plan.units(); unit++) {
      if (!plan.places(unit)) {
        continue;
      }
      int district = plan.district(unit);
      area[district] += footprints.squareMetres(unit);
      perimeter[district] += footprints.perimeterMetres(unit);
      for (int i = 0; i < neighbours.degree(unit); i++) {
        if (plan.district(neighbours.neighbour(unit, i)) == district) {
          perimeter[district] -= neighbours.borderMetres(unit, i);
        }
      }
    }
  }

  int pieces() {
    return Arrays.stream(pieces).sum();
  }

  int pieces(int district) {
    return pieces[district];
  }

  int cutEdges() {
    return cutEdges;
  }

  /** Absent for a district that has no known area. */
  OptionalDouble polsbyPopper(int district) {
    return area[district] > 0 && perimeter[district] > 0
        ? OptionalDouble.of(Footprints.polsbyPopper(area[district], perimeter[district]))
        : OptionalDouble.empty();
  }
}
