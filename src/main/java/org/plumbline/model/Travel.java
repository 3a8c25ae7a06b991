package org.plumbline.model;

/** What it costs to get from a unit to a site. */
public interface Travel {
  /** How the costs were found. They are kilometres, except that a table has its own unit. */
  enum Source {
    STRAIGHT_LINE,
    CAR,
    FOOT,
    TABLE
  }

  Source source();

  /** Positive infinity when there is no way there. */
  double cost(int unit, int site);

  /** The sites that cost at most {@code reach}, ascending by index. */
  int[] sitesWithin(int unit, double reach);
}
