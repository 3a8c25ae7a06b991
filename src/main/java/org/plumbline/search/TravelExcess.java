package org.plumbline.search;

import java.util.Arrays;
import org.plumbline.model.Frame;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;

/**
 * The limit on mean travel, as a sum over units: each one's people, times how far their trip
 * exceeds the highest mean allowed. The limit holds while the sum is at most zero. Trips are looked
 * up on demand, and those within reach are remembered.
 */
final class TravelExcess {
  private static final double[] UNKNOWN = {};

  private final Frame frame;
  private final Travel travel;
  private final double highestMean;
  private final double headroom;
  private final double[][] known;

  TravelExcess(Frame frame, double growth) {
    this.frame = frame;
    travel = frame.study().travel().orElseThrow();
    Trips trips = Trips.ofEveryone(frame.study().units(), travel, frame.assignment());
    highestMean = trips.mean() * (1 + growth);
    headroom = trips.mean() * growth * trips.people();
    known = new double[frame.assignment().units()][];
    Arrays.fill(known, UNKNOWN);
  }

  /** How far below zero the audited plan's sum is. */
  double headroom() {
    return headroom;
  }

  /** Whether the move would lose a route, and so drop a trip from the mean. */
  boolean strands(int unit, int district) {
    return Double.isInfinite(cost(unit, district)) && district != frame.assignment().district(unit);
  }

  double of(int unit, int district) {
    double cost = cost(unit, district);
    return Double.isFinite(cost) ? frame.study().units().people(unit) * (cost - highestMean) : 0;
  }

  private double cost(int unit, int district) {
    int[] reachable = frame.reachable(unit);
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
