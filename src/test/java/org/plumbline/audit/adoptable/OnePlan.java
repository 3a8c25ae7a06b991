package org.plumbline.audit.adoptable;

import java.util.List;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.PlanContext;
import org.plumbline.work.Workers;

/** One criterion's adoptable plan, without the time that {@code better-overall} would add. */
public final class OnePlan {
  private OnePlan() {}

  public static PlanAttempt compute(
      PlanContext audited, String criterion, CriterionEvaluator evaluator, Workers workers) {
    PlanComparison comparison = new PlanComparison(criterion, evaluator);
    CriterionPlan plan =
        new CriterionPlan(comparison, new Limits(audited), new LimitCheck(audited), workers);
    return plan.conclude(plan.search(), List.of()).attempt();
  }
}
