package org.plumbline.search;

import java.util.Arrays;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;

/**
 * The limit on mean travel, as a sum over units: each one's people, times how far their trip
 * exceeds the highest mean allowed. The limit holds while the sum is at most zero. Trips are looked
 * up on demand, and those within reach are remembered.
 */
final class TravelExcess {
  private static final double[] UNKNOWN = {};

  private final PlanContext context;
  private final Travel travel;
  private final double highestMean;
  private final double headroom;
  private final double[][] known;

  TravelExcess(PlanContext context, double growth) {
    this.context = context;
    travel = context.study().travel().orElseThrow();
    Trips trips = Trips.ofEveryone(context.study().units(), travel, context.assignment());
    highestMean = trips.mean() * (1 + growth);
    headroom = trips.mean() * growth * trips.people();
    known = new double[context.assignment().units()][];
    Arrays.fill(known, UNKNOWN);
  }

  /** How far below zero the audited plan's sum is. */
  double headroom() {
    return headroom;
  }

  /** Whether the move would lose a route, and so drop a trip from the mean. */
  boolean strands(int unit, int district) {
    return Double.isInfinite(cost(unit, district))
        && district != context.assignment().district(unit);
  }

  double of(int unit, int district) {
    double cost = cost(unit, district);
    return Double.isFinite(cost) ? context.study().units().people(unit) * (cost - highestMean) : 0;
  }

  private double cost(int unit, int district) {
    int[] reachable = context.reachable(unit);
    int place = Arrays.binarySearch(reachable, district);
    if (place < 0) {
      return travel.cost(unit, district);
    }
    if (known[unit].length == 0) {
      known[unit] = Arrays.stream(reachable).mapToDouble(site -> travel.cost(unit, site)).toArray();
    }
    return known[unit][place];
  }
}
