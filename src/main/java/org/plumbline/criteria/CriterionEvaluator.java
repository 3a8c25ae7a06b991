package org.plumbline.criteria;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Allocation;
import org.plumbline.model.Warning;
import org.plumbline.search.Counterexamples;
import org.plumbline.search.Goal;

/**
 * One criterion, applied within one plan context. It may be called from several threads at once.
 * Only the audited plan's evaluator is asked for more than {@link #finding}.
 */
public interface CriterionEvaluator {
  /** The finding on the context's own plan. */
  Finding finding();

  /** The finding on a computed plan, or {@link NotApplicable} where its form does not allow one. */
  Finding evaluate(Allocation allocation);

  /** The same, where a search has already found something against the plan. */
  default Finding evaluate(Allocation allocation, Counterexamples known) {
    return evaluate(allocation);
  }

  /** The paper's own constructions, or the reason for each one's absence. */
  default List<PlanAttempt> yardsticks() {
    return List.of();
  }

  /** What this criterion's adoptable plan improves; empty when there is nothing to compute. */
  default Optional<Goal> goal() {
    return Optional.empty();
  }

  /** At most one complaint per group, given the adoptable plans that could serve as remedies. */
  default List<Complaint> complaints(List<Remedy> remedies) {
    return List.of();
  }

  /** What weakens the finding. */
  default List<Warning> warnings() {
    return List.of();
  }
}
