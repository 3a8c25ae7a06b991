package org.plumbline.search;

/**
 * A figure that is kept up to date as units change district. It starts at the audited plan, and
 * belongs to one thread.
 *
 * <p>The search tries a change by one or many moves, asks once what it is worth, and usually takes
 * it back by the opposite moves. Between two questions the plan may break any limit. So a move
 * should be cheap, and leave what it can until the next question.
 */
public interface Objective {
  /** Hears that a unit has left one of the audited plan's districts for another. */
  void move(int unit, int from, int to);

  /** The figure, negated if higher is better. The search returns the plan that costs least. */
  double cost();

  /**
   * What the search steers by: a stand-in for the cost that slopes where the cost is flat, as a
   * maximum is in all but its largest term.
   */
  default double guide() {
    return cost();
  }
}
