package org.plumbline.search;

import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;

/** A figure that the search can improve, starting from the audited plan. Immutable. */
public interface Goal {
  /** The figure's path in {@code audit.json}, such as {@code parity.gap}. */
  String figure();

  /** A new objective, at the audited plan. */
  Objective objective();

  /** Whether the objective's cost is the figure itself, and not an estimate of it. */
  default boolean exact() {
    return true;
  }

  /** A value of the figure that no plan within the limits can better, where one can be proved. */
  default OptionalDouble bound(Limits limits) {
    return OptionalDouble.empty();
  }

  /** Why the figure gets no plan of its own, though a plan for all must still not worsen it. */
  default Optional<Message> obstacle() {
    return Optional.empty();
  }

  /** How the search should spend its steps on this goal. */
  default SearchParameters tactics() {
    return SearchParameters.DEFAULT;
  }

  /**
   * For a goal whose objective only estimates its figure: looks afresh at a plan that the search
   * found. Empty when the objective is exact.
   */
  default Optional<Lesson> learn(Assignment plan) {
    return Optional.empty();
  }

  /**
   * Tells the criterion what the goal has learnt about a plan that the search ended on, so that the
   * plan's audit is never kinder than the search knows to be true.
   */
  default void disclose(Assignment plan) {}

  /**
   * What a fresh look at a plan showed.
   *
   * @param cost the plan's cost by that look
   * @param goal the goal for the next round, whose objective knows what this one missed
   */
  record Lesson(double cost, Goal goal) {}
}
