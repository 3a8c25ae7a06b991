package org.plumbline.search;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Units;

/**
 * How much a draft has used of each <em>allowance</em>, counted from the audited plan. An allowance
 * is a limit on the plan as a whole, which every move draws on.
 */
final class BudgetUsage {
  static final int ALLOWANCES = 4;
  static final int UNITS = 0;
  private static final int PEOPLE = 1;
  private static final int CUT = 2;
  private static final int TRAVEL = 3;

  private final Assignment home;
  private final Units units;
  private final Neighbours neighbours;
  private final @Nullable TravelExcess travel;
  private final double[] caps = new double[ALLOWANCES];
  private final double[] used = new double[caps.length];
  private final double[] committed = new double[caps.length];

  BudgetUsage(Limits limits) {
    home = limits.frame().assignment();
    units = limits.units();
    neighbours = limits.neighbours();
    OptionalDouble growth = limits.travelGrowth();
    travel = growth.isPresent() ? new TravelExcess(limits.frame(), growth.getAsDouble()) : null;
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    caps[UNITS] = limits.movedUnits();
    caps[PEOPLE] = limits.movedPeople() * (1 + WorkingPlan.ROUNDING);
    limits
        .cutEdgeGrowth()
        .ifPresent(factor -> caps[CUT] = Math.floor(neighbours.cutEdges(home) * (factor - 1)));
    if (travel != null) {
      caps[TRAVEL] = travel.headroom();
    }
  }

  /** Whether the unit's going there could be accounted for. */
  boolean admits(int unit, int district) {
    return travel == null || !travel.strands(unit, district);
  }

  /** Enters a move, given every unit's district. */
  void enter(int unit, int from, int to, int[] districtOf) {
    int away = (from == home.district(unit) ? 1 : 0) - (to == home.district(unit) ? 1 : 0);
    used[UNITS] += away;
    used[PEOPLE] += away * units.people(unit);
    if (Double.isFinite(caps[CUT])) {
      int cut = 0;
      for (int i = 0, degree = neighbours.degree(unit); i < degree; i++) {
        int other = districtOf[neighbours.neighbour(unit, i)];
        cut += (other == from ? 1 : 0) - (other == to ? 1 : 0);
      }
      used[CUT] += cut;
    }
    if (travel != null) {
      used[TRAVEL] += travel.of(unit, to) - travel.of(unit, from);
    }
  }

  void commit() {
    System.arraycopy(used, 0, committed, 0, used.length);
  }

  void rollBack() {
    System.arraycopy(committed, 0, used, 0, used.length);
  }

  double used(int allowance) {
    return used[allowance];
  }

  /** Positive infinity where the limit does not apply. */
  double cap(int allowance) {
    return caps[allowance];
  }

  boolean overdrawn() {
    return used[UNITS] > caps[UNITS]
        || used[PEOPLE] > caps[PEOPLE]
        || used[CUT] > caps[CUT]
        || used[TRAVEL] > caps[TRAVEL];
  }

  /** What the entries since the last commit cost, at these prices by allowance. */
  double charge(double[] prices) {
    double charge = 0;
    for (int i = 0; i < used.length; i++) {
      charge += prices[i] * (used[i] - committed[i]);
    }
    return charge;
  }
}
