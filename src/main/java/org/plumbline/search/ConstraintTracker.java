package org.plumbline.search;

/** A constraint's state under one working plan. It serves one thread. */
public interface ConstraintTracker {
  /** Takes in moves that the working plan has already made. */
  void apply(PendingMoves moves);

  /** Takes back the moves that were last applied. */
  void undo(PendingMoves moves);

  /**
   * Zero if the district keeps the rule; otherwise about how many moves would mend it. It may
   * change only when the district gains or loses a unit.
   */
  default double violation(int district) {
    return 0;
  }

  /** The same for a rule on the plan as a whole. */
  default double planViolation() {
    return 0;
  }

  /** Whether it is slower than an objective, and so hears only the moves that would be accepted. */
  default boolean isSlow() {
    return false;
  }
}
