package org.plumbline.search.constraint;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Footprints;
import org.plumbline.model.Neighbours;

/** Each district's area and perimeter, kept up to date as units move. It serves one thread. */
final class DistrictOutlines {
  private final Neighbours graph;
  private final Footprints footprints;
  private final int[] districtOf;
  private final double[] area;
  private final double[] perimeter;

  /** Counted, since a sum of areas does not come back to exactly zero. */
  private final int[] unitsWithArea;

  DistrictOutlines(Neighbours graph, Footprints footprints, Assignment plan, int districts) {
    this.graph = graph;
    this.footprints = footprints;
    districtOf = new int[graph.units()];
    area = new double[districts];
    perimeter = new double[districts];
    unitsWithArea = new int[districts];
    Arrays.fill(districtOf, Assignment.UNASSIGNED);
    for (int unit : plan.placed().toArray()) {
      int district = plan.district(unit);
      count(unit, district, 1, sharedBorder(unit, district));
      districtOf[unit] = district;
    }
  }

  private double sharedBorder(int unit, int district) {
    double metres = 0;
    for (int i = 0, degree = graph.degree(unit); i < degree; i++) {
      metres += districtOf[graph.neighbour(unit, i)] == district ? graph.borderMetres(unit, i) : 0;
    }
    return metres;
  }

  void move(int unit, int from, int to) {
    count(unit, from, -1, sharedBorder(unit, from));
    count(unit, to, 1, sharedBorder(unit, to));
    districtOf[unit] = to;
  }

  private void count(int unit, int district, int sign, double sharedBorder) {
    area[district] += sign * footprints.squareMetres(unit);
    perimeter[district] += sign * (footprints.perimeterMetres(unit) - 2 * sharedBorder);
    unitsWithArea[district] += footprints.squareMetres(unit) > 0 ? sign : 0;
  }

  boolean hasShape(int district) {
    return unitsWithArea[district] > 0 && perimeter[district] > 0;
  }

  /** Its Polsby-Popper score, for a district that {@link #hasShape}. */
  double compactness(int district) {
    return Footprints.polsbyPopper(area[district], perimeter[district]);
  }

  DoubleStream scores() {
    return IntStream.range(0, area.length).filter(this::hasShape).mapToDouble(this::compactness);
  }
}
