package org.plumbline.geo.road;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The trips to one site from every unit within some distance of it by road, to the tenth of a
 * metre. A trip's length does not depend on the radius at which it was found.
 */
final class Catchment {
  static final Catchment EMPTY = new Catchment(-1, new double[0]);

  private static final double STEPS_IN_KILOMETRE = 10_000;
  private static final int BEYOND = -1;

  private final double radius;

  /** Ascending. When most units are within the radius, all are held and this list is not. */
  private final int @Nullable [] units;

  private final int[] steps;

  /** Keeps those of the units' trips that are within the radius. Both are in kilometres. */
  Catchment(double radius, double[] trips) {
    this.radius = radius;
    IntPredicate inside = unit -> Double.isFinite(trips[unit]) && trips[unit] <= radius;
    int[] within = IntStream.range(0, trips.length).filter(inside).toArray();
    boolean dense = 2 * within.length > trips.length;
    units = dense ? null : within;
    steps =
        (dense ? IntStream.range(0, trips.length) : Arrays.stream(within))
            .map(
                unit ->
                    inside.test(unit) ? (int) Math.round(trips[unit] * STEPS_IN_KILOMETRE) : BEYOND)
            .toArray();
  }

  double radius() {
    return radius;
  }

  int size() {
    return steps.length;
  }

  /** Infinite beyond the radius. */
  double kilometres(int unit) {
    int at = units == null ? unit : Arrays.binarySearch(units, unit);
    return at < 0 || steps[at] == BEYOND
        ? Double.POSITIVE_INFINITY
        : steps[at] / STEPS_IN_KILOMETRE;
  }
}
