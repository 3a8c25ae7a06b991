package org.plumbline.search;

import org.plumbline.model.Assignment;

/** The cheapest plan so far. Saving one costs only the units that have moved since the last. */
final class BestPlan {
  private final int[] districtOf;
  private final boolean[] isStale;
  private final int[] stale;
  private int staleCount;
  private double cost;

  BestPlan(Assignment start, double cost) {
    districtOf = start.toArray();
    isStale = new boolean[districtOf.length];
    stale = new int[districtOf.length];
    this.cost = cost;
  }

  /** Takes in the plan's pending moves, with which it costs {@code newCost}. */
  void update(WorkingPlan plan, double newCost) {
    PendingMoves moves = plan.pending();
    for (int move = 0; move < moves.size(); move++) {
      int unit = moves.unit(move);
      if (!isStale[unit]) {
        isStale[unit] = true;
        stale[staleCount++] = unit;
      }
    }
    if (Costs.isLower(newCost, cost)) {
      cost = newCost;
      while (staleCount > 0) {
        int unit = stale[--staleCount];
        isStale[unit] = false;
        districtOf[unit] = plan.district(unit);
      }
    }
  }

  double cost() {
    return cost;
  }

  Assignment plan() {
    return new Assignment(districtOf);
  }
}
