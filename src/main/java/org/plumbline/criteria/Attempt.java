package org.plumbline.criteria;

/** What came of trying to compute a plan. */
public sealed interface Attempt permits ComputedPlan, Omission {
  /** The plan's id, such as {@code ideal-parity}. */
  String id();
}
