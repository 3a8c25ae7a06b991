package org.plumbline.search;

/**
 * How the search spends its steps on one goal.
 *
 * @param rounds how many times it searches, each time from the best plan so far and followed by
 *     {@link Goal#refine}. The steps are shared among the rounds.
 * @param steps a multiple of the usual number of steps, lower for an objective that is slow
 * @param exploration the share of a round's steps that go to building an {@link EliteSolution}
 * @param peakTemperature a round's highest, as a multiple of what a move typically gains
 * @param recombination the share of steps that redraw two districts at once, where the problem has
 *     such moves. One takes as long as hundreds of others.
 */
public record SearchParameters(
    int rounds, double steps, double exploration, double peakTemperature, double recombination) {
  public static final SearchParameters DEFAULT = new SearchParameters(1, 1, 0.88, 3, 0.001);
}
