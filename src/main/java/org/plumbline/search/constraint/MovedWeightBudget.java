package org.plumbline.search.constraint;

import org.plumbline.search.Budget;
import org.plumbline.search.UnitWeights;
import org.plumbline.search.WorkingPlan;

/** The summed weights of the units that are away from home. */
record MovedWeightBudget(WorkingPlan plan, UnitWeights weights, double cap) implements Budget {
  @Override
  public double use(int unit, int from, int to) {
    int home = plan.home(unit);
    return ((from == home ? 1 : 0) - (to == home ? 1 : 0)) * weights.of(unit);
  }
}
