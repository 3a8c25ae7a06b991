package org.plumbline.criteria.envy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.seating.Contest;
import org.plumbline.criteria.seating.ReachClasses;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.Seating;

/**
 * Decides whether one side could do better within the seats that another holds.
 *
 * <p>It is exact. Two counting arguments settle most cases, and one minimum-cost flow the rest.
 */
final class Envy {
  private final Roster roster;
  private final Seating seating;

  Envy(Roster roster, Seating seating) {
    this.roster = roster;
    this.seating = seating;
  }

  /**
   * The side's best seats among those that {@code envied} holds; empty when they gain it nothing.
   */
  Optional<double[]> betterSeats(int[] side, int[] envied, Contest contest) {
    double[] limit = seating.held(envied);
    double enough = roster.utility(seating.held(side)) + roster.noise();
    if (ceiling(seating.people(side), limit) <= enough || strandsSomeone(side, limit)) {
      return Optional.empty();
    }
    return contest.mostWithin(limit, roster.values()).filter(held -> roster.utility(held) > enough);
  }

  /** The same between two groups, when everyone else may move within the frame's seats. */
  Optional<double[]> betterSeats(int group, int envied) {
    return betterSeats(
        new int[] {group}, new int[] {envied}, Contest.againstAll(seating, group, roster.seats()));
  }

  /** What so many people would get from the best of these seats, were reach no object. */
  private double ceiling(double people, double[] limit) {
    List<Integer> bestFirst =
        IntStream.range(0, limit.length)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -roster.value(site)))
            .toList();
    double unseated = people;
    double utility = 0;
    for (int site : bestFirst) {
      double taken = Math.min(unseated, limit[site]);
      utility += taken * roster.value(site);
      unseated -= taken;
    }
    return unseated > Roster.TRACE ? Double.NEGATIVE_INFINITY : utility;
  }

  /** Whether some of the side live where too few of these seats are within reach. */
  private boolean strandsSomeone(int[] side, double[] limit) {
    ReachClasses classes = seating.classes();
    for (int reachClass = 0; reachClass < classes.count(); reachClass++) {
      double within = 0;
      for (int option = classes.firstOption(reachClass);
          option < classes.endOption(reachClass);
          option++) {
        within += limit[classes.site(option)];
      }
      if (seating.living(reachClass, side) > within + Roster.TRACE) {
        return true;
      }
    }
    return false;
  }
}
