package org.plumbline.report.page.finding;

import java.util.Locale;
import org.plumbline.criteria.Verdict;

/**
 * What a card says in word, shape and colour, in the order of the cards. Only {@link #MET} may look
 * like a pass.
 */
public enum Status {
  FAILED,
  /** The test is passed among the people whom the plan places, and it leaves others out. */
  INCOMPLETE,
  /** The test is passed where the baseline fails it, but with less to share. */
  LEVELLED,
  UNDECIDED,
  MET,
  /**
   * The test is passed, but so it would be by any plan, or by one that serves a group far worse.
   */
  VACUOUS,
  ADVISORY,
  UNMEASURED;

  static Status of(Verdict verdict, boolean advisory, boolean vacuous) {
    return switch (verdict) {
      case NOT_APPLICABLE -> UNMEASURED;
      case VIOLATED -> advisory ? ADVISORY : FAILED;
      case UNDECIDED -> advisory ? ADVISORY : UNDECIDED;
      case HOLDS -> advisory ? ADVISORY : vacuous ? VACUOUS : MET;
    };
  }

  public boolean isMeasured() {
    return this != UNMEASURED;
  }

  /** Its CSS class, and the end of its word's key. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
