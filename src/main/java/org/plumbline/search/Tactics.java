package org.plumbline.search;

/**
 * How the search spends its steps on one goal.
 *
 * @param rounds how many times it anneals, each time from the best plan so far and followed by
 *     {@link Goal#learn}. The steps are shared among the rounds.
 * @param steps a multiple of the usual number of steps, lower for an objective that is slow
 * @param heat a multiple of the usual temperatures
 * @param mergeAndSplit the share of steps that redraw two districts at once, where districts must
 *     be of equal size. One such step takes as long as hundreds of others.
 */
public record Tactics(int rounds, double steps, double heat, double mergeAndSplit) {
  public static final Tactics DEFAULT = new Tactics(1, 1, 1, 0.001);
}
