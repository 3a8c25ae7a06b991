package org.plumbline.criteria;

/** What came of trying to compute a plan. */
public sealed interface PlanAttempt permits ComputedPlan, Omission {
  /** The plan's id, such as {@code ideal-parity}. */
  String id();

  /** The id of the adoptable plan that serves every criterion at once. */
  String OVERALL = adoptableId("overall");

  /** The id of a criterion's own adoptable plan. */
  static String adoptableId(String criterion) {
    return "better-" + criterion;
  }
}
