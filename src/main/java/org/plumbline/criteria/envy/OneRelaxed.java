package org.plumbline.criteria.envy;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.seating.Contest;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.Seating;

/**
 * Tests Definition 1 of Yamaguchi and co-authors, exactly.
 *
 * <p>Each site's load must be within one of the frame's own. Neither side may envy the other: by an
 * allocation with the frame's loads if the plan has them, and by one with any loads if it does not.
 * People on neither side are left out of the loads, and do not move.
 */
final class OneRelaxed {
  private OneRelaxed() {}

  static boolean holds(Roster roster, Seating seating, Side first, Side second) {
    int[] both = Side.cohorts(List.of(first, second));
    double[] before = roster.seating().held(both);
    double[] after = seating.held(both);
    double change =
        IntStream.range(0, before.length)
            .mapToDouble(site -> Math.abs(after[site] - before[site]))
            .max()
            .orElse(0);
    boolean sameLoads = change <= Roster.TRACE;
    return change <= 1 + Roster.TRACE
        && !envies(roster, seating, first.cohorts(), second.cohorts(), sameLoads)
        && !envies(roster, seating, second.cohorts(), first.cohorts(), sameLoads);
  }

  private static boolean envies(
      Roster roster, Seating seating, int[] side, int[] other, boolean sameLoads) {
    // With no limit on loads the other side can stay put, so it drops out of the contest.
    Contest contest =
        sameLoads
            ? Contest.between(seating, side, other)
            : new Contest(seating, side, new int[0], seating.held(other));
    return new Envy(roster, seating).betterSeats(side, other, contest).isPresent();
  }
}
