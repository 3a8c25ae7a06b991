package org.plumbline.audit.adoptable;

import java.util.Optional;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Assignment;
import org.plumbline.search.Goal;

/**
 * What came of searching for one criterion's plan.
 *
 * @param goal the criterion's goal with all that it has learnt, if it has one
 * @param gain how much the plan improves the figure; zero when there is no plan
 */
record CriterionOutcome(
    PlanComparison comparison, Optional<Goal> goal, PlanAttempt attempt, double gain) {
  Optional<Assignment> plan() {
    return attempt instanceof ComputedPlan computed
            && computed.allocation() instanceof Assignment plan
        ? Optional.of(plan)
        : Optional.empty();
  }
}
