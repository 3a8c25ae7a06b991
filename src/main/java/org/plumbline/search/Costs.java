package org.plumbline.search;

import org.plumbline.model.Assignment;
import org.plumbline.model.Tolerance;

/** Compares and recomputes the costs that a search has updated over many moves. */
public final class Costs {
  private Costs() {}

  /** Whether the first is lower by more than rounding could explain. */
  public static boolean isLower(double cost, double other) {
    return Tolerance.isLower(cost, other, Tolerance.RUNNING_SUM);
  }

  /** What a plan costs by a fresh objective, free of a long search's rounding. */
  public static double of(Goal goal, Assignment reference, Assignment plan) {
    Objective objective = goal.objective();
    for (int unit = 0; unit < plan.units(); unit++) {
      if (plan.district(unit) != reference.district(unit)) {
        objective.move(unit, reference.district(unit), plan.district(unit));
      }
    }
    return objective.cost();
  }
}
