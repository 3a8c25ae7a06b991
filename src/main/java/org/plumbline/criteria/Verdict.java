package org.plumbline.criteria;

/** Whether a plan meets a criterion. */
public enum Verdict {
  /** Computed exactly, or proved. */
  HOLDS,
  /** There is evidence that plain arithmetic can recheck. */
  VIOLATED,
  /** A search found nothing, which proves nothing. */
  UNDECIDED,
  NOT_APPLICABLE
}
