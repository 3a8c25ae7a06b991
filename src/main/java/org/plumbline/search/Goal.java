package org.plumbline.search;

import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;

/** A figure that the search can improve. Immutable. */
public interface Goal {
  /** The figure's path in {@code audit.json}, such as {@code parity.gap}. */
  String figure();

  /** A new objective, at the reference plan. */
  Objective objective();

  /** Whether the objective's cost is the figure itself, and not an estimate of it. */
  default boolean exact() {
    return true;
  }

  /** A value of the figure that no feasible plan can better, where one can be proved. */
  default OptionalDouble bound(SearchProblem problem) {
    return OptionalDouble.empty();
  }

  /** A plan from another method that the search should start from too. It may be infeasible. */
  default Optional<Assignment> furtherStart(SearchProblem problem) {
    return Optional.empty();
  }

  /** Why the figure gets no plan of its own, though a plan for all must still not worsen it. */
  default Optional<Message> obstacle() {
    return Optional.empty();
  }

  default SearchParameters parameters() {
    return SearchParameters.DEFAULT;
  }

  /**
   * Measures a plan that the search found, and improves the estimate where that plan shows it to be
   * wrong (constraint generation). Empty when the objective is exact.
   */
  default Optional<Refinement> refine(Assignment plan) {
    return Optional.empty();
  }

  /** What the refinements so far have found. A plan's audit must be tried against it too. */
  default Counterexamples counterexamples() {
    return Counterexamples.NONE;
  }

  /**
   * What measuring a plan showed.
   *
   * @param goal the goal for the next round, whose objective includes what this one missed
   */
  record Refinement(double cost, Goal goal) {}
}
