package org.plumbline.verify.recount;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Footprints;
import org.plumbline.model.Geography;
import org.plumbline.model.Neighbours;

/** The shape of a set of units. */
public final class UnitSetShapes {
  private UnitSetShapes() {}

  public static IntStream around(Neighbours neighbours, int unit) {
    return IntStream.range(0, neighbours.degree(unit)).map(i -> neighbours.neighbour(unit, i));
  }

  public static int pieces(Neighbours neighbours, Set<Integer> region) {
    Set<Integer> unseen = new HashSet<>(region);
    int pieces = 0;
    for (int start : region) {
      if (unseen.remove(start)) {
        pieces++;
        Deque<Integer> frontier = new ArrayDeque<>(List.of(start));
        while (!frontier.isEmpty()) {
          around(neighbours, frontier.pop()).filter(unseen::remove).forEach(frontier::push);
        }
      }
    }
    return pieces;
  }

  public static long cutEdges(Neighbours neighbours, Assignment plan) {
    return IntStream.range(0, plan.units())
        .filter(plan::places)
        .mapToLong(
            unit ->
                around(neighbours, unit)
                    .filter(
                        other ->
                            other > unit
                                && plan.places(other)
                                && plan.district(other) != plan.district(unit))
                    .count())
        .sum();
  }

  /** Absent where areas or borders are unknown, or the region has no area. */
  public static OptionalDouble polsbyPopper(Geography geography, Set<Integer> region) {
    if (geography.footprints().isEmpty() || geography.neighbours().isEmpty()) {
      return OptionalDouble.empty();
    }
    Footprints footprints = geography.footprints().get();
    Neighbours neighbours = geography.neighbours().get();
    double area = 0;
    double perimeter = 0;
    for (int unit : region) {
      area += footprints.squareMetres(unit);
      perimeter += footprints.perimeterMetres(unit);
      for (int i = 0; i < neighbours.degree(unit); i++) {
        perimeter -=
            region.contains(neighbours.neighbour(unit, i)) ? neighbours.borderMetres(unit, i) : 0;
      }
    }
    return area > 0 && perimeter > 0
        ? OptionalDouble.of(4 * Math.PI * area / (perimeter * perimeter))
        : OptionalDouble.empty();
  }
}
