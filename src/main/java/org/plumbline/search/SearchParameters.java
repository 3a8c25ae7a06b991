package org.plumbline.search;

/**
 * How the search spends its steps on one goal.
 *
 * @param rounds how many times it searches, each time from the best plan so far and followed by
 *     {@link Goal#learn}. The steps are shared among the rounds.
 * @param steps a multiple of the usual number of steps, lower for an objective that is slow
 * @param scouting the share of a round's steps in which a {@link EliteSolution} follows a scout
 * @param heat a round's highest temperature, as a multiple of what a move typically gains
 * @param mergeAndSplit the share of steps that redraw two districts at once, where districts must
 *     be of equal size. One such step takes as long as hundreds of others.
 */
public record SearchParameters(
    int rounds, double steps, double scouting, double heat, double mergeAndSplit) {
  public static final SearchParameters DEFAULT = new SearchParameters(1, 1, 0.88, 3, 0.001);
}
