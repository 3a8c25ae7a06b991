package org.plumbline.audit.adoptable;

import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.Verdict;
import org.plumbline.model.Assignment;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.Search;

/** Compares plans with the audited one by one criterion's own evaluation. */
record PlanComparison(String criterion, CriterionEvaluator evaluator) {
  String planId() {
    return PlanAttempt.adoptableId(criterion);
  }

  /** The audited plan's figure. */
  Headline before() {
    return evaluator.finding().headline().orElseThrow();
  }

  Finding finding(Search.Result found) {
    return evaluator.evaluate(found.plan(), found.goal().counterexamples());
  }

  Headline evaluate(Search.Result found) {
    return finding(found).headline().orElseThrow();
  }

  /** The plan's figure, without a full evaluation where this criterion's goal gives it exactly. */
  Headline measure(Goal goal, Assignment audited, Search.Result found) {
    return goal.exact() ? atCost(Costs.of(goal, audited, found.plan())) : evaluate(found);
  }

  Headline atCost(double cost) {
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
