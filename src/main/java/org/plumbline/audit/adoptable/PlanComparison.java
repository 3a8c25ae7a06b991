package org.plumbline.audit.adoptable;

import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.Verdict;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;

/** One criterion's examiner, which has the last word on whether a plan is better. */
record PlanComparison(String criterion, CriterionEvaluator evaluator) {
  String planId() {
    return PlanAttempt.adoptableId(criterion);
  }

  /** The audited plan's figure. */
  Headline before() {
    return evaluator.finding().headline().orElseThrow();
  }

  Headline evaluate(Assignment plan) {
    return evaluator.evaluate(plan).headline().orElseThrow();
  }

  /** The plan's figure, without a full examination where the goal's objective gives it exactly. */
  Headline measure(Goal goal, PlanContext audited, Assignment plan) {
    if (!goal.exact()) {
      return evaluate(plan);
    }
    double cost = Costs.of(goal, audited, plan);
    return at(before().lowerIsBetter() ? cost : -cost);
  }

  Headline at(double value) {
    return new Headline(before().figure(), value, before().lowerIsBetter());
  }

  /** Whether the finding has a worse figure than the audited plan's, or a new violation. */
  boolean isWorse(Finding finding) {
    return finding.headline().filter(before()::isBetterThan).isPresent()
        || (finding.verdict() == Verdict.VIOLATED
            && evaluator.finding().verdict() != Verdict.VIOLATED);
  }
}
