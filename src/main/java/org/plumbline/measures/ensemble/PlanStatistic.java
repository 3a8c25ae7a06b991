package org.plumbline.measures.ensemble;

import java.util.Locale;

/** What plans are compared on. */
enum PlanStatistic {
  SEATS(true),
  EFFICIENCY_GAP(false),
  CUT_EDGES(true),
  PARITY_GAP(false),
  UNHAPPY_SHARE(false);

  private final boolean whole;

  PlanStatistic(boolean whole) {
    this.whole = whole;
  }

  /** Whether its values are whole numbers. */
  boolean isWhole() {
    return whole;
  }

  String jsonName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
