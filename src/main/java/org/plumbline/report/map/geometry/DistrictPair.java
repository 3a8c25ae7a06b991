package org.plumbline.report.map.geometry;

import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/** Two districts that touch, the lower index first. */
public record DistrictPair(int first, int second) {
  public static DistrictPair of(int one, int other) {
    return new DistrictPair(Math.min(one, other), Math.max(one, other));
  }

  /** Every pair that touches under the assignment, in order. */
  public static SortedSet<DistrictPair> touching(Neighbours neighbours, Assignment assignment) {
    SortedSet<DistrictPair> pairs =
        new TreeSet<>(
            Comparator.comparingInt(DistrictPair::first).thenComparingInt(DistrictPair::second));
    for (int unit = 0; unit < neighbours.units(); unit++) {
      for (int i = 0; i < neighbours.degree(unit); i++) {
        int other = assignment.district(neighbours.neighbour(unit, i));
        if (assignment.places(unit) && assignment.district(unit) < other) {
          pairs.add(new DistrictPair(assignment.district(unit), other));
        }
      }
    }
    return pairs;
  }
}
