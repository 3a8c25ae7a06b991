package org.plumbline.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Neighbours;

/** Sums the pieces of border between pairs of units. */
final class BorderLengths {
  private final Map<Long, Double> metres = new TreeMap<>();

  void add(int unit, int other, double length) {
    if (unit != other) {
      metres.merge(pair(unit, other), length, Double::sum);
    }
  }

  /** Makes two different units neighbours, with a border of at least this length. */
  void raiseTo(int unit, int other, double length) {
    metres.merge(pair(unit, other), length, Math::max);
  }

  private static long pair(int unit, int other) {
    return ((long) Math.min(unit, other) << 32) | Math.max(unit, other);
  }

  List<Neighbours.Border> borders() {
    List<Neighbours.Border> borders = new ArrayList<>(metres.size());
    metres.forEach(
        (pair, length) ->
            borders.add(new Neighbours.Border((int) (pair >> 32), pair.intValue(), length)));
    return borders;
  }
}
