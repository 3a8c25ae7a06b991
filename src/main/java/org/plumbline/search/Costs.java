package org.plumbline.search;

import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;

/** Compares costs that have gathered rounding errors over many moves. */
public final class Costs {
  private static final double NOISE = 1e-11;

  private Costs() {}

  /** Whether the first is lower by more than rounding could explain. */
  public static boolean isLower(double cost, double other) {
    return cost < other - NOISE * Math.max(1, Math.abs(other));
  }

  /** What a plan of this frame costs by a fresh objective, free of a long search's rounding. */
  public static double of(Goal goal, PlanContext audited, Assignment plan) {
    Objective objective = goal.objective();
    for (int unit = 0; unit < plan.units(); unit++) {
      int home = audited.assignment().district(unit);
      if (plan.district(unit) != home) {
        objective.move(unit, home, plan.district(unit));
      }
    }
    return objective.cost();
  }
}
