package org.plumbline.search;

/**
 * A figure that is kept up to date as units change district. It starts at the reference plan, and
 * serves one thread.
 *
 * <p>The search makes one or many moves, reads the figure once, and usually takes them back by the
 * opposite moves. Between two readings the plan may break any limit. So a move should be cheap, and
 * put off what work it can until the next reading.
 */
public interface Objective {
  void move(int unit, int from, int to);

  /** The figure, negated if higher is better. The search returns the plan that costs least. */
  double cost();

  /**
   * What annealing minimises: a smoothed cost that slopes where the cost is flat, as a maximum is
   * in all but its largest term.
   */
  default double surrogate() {
    return cost();
  }
}
