package org.plumbline.audit;

/** Where a plan came from. */
public enum PlanKind {
  /** Given by the study. */
  INPUT,
  /** A paper's construction, which shows what fair would be and is no proposal. */
  YARDSTICK,
  /** Within the limits that let a board vote on it. */
  ADOPTABLE
}
