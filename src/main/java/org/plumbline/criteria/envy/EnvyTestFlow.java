package org.plumbline.criteria.envy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Tolerance;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.ReachClasses;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/**
 * Decides whether one side could do better within the seats that another holds.
 *
 * <p>It is exact. Two counting arguments settle most cases, and one minimum-cost flow the rest.
 */
final class EnvyTestFlow {
  private final SeatingProblem problem;
  private final Seating seating;

  EnvyTestFlow(SeatingProblem problem, Seating seating) {
    this.problem = problem;
    this.seating = seating;
  }

  /**
   * The side's best seats among those that {@code envied} holds; empty when they gain it nothing.
   */
  Optional<double[]> betterSeats(int[] side, int[] envied, BestSeatsFlow flow) {
    double[] limit = seating.held(envied);
    double toBeat = problem.utility(seating.held(side)) + problem.utilityTolerance();
    if (utilityBound(seating.people(side), limit) <= toBeat || lacksSeatsInReach(side, limit)) {
      return Optional.empty();
    }
    return flow.bestSeatsWithin(limit, problem.values())
        .filter(held -> problem.utility(held) > toBeat);
  }

  /** The same between two groups, when everyone else may move within the problem's seats. */
  Optional<double[]> betterSeats(int group, int envied) {
    return betterSeats(
        new int[] {group},
        new int[] {envied},
        BestSeatsFlow.againstAll(seating, group, problem.seats()));
  }

  /** Whether the group can reach this utility within those seats while everyone else stays put. */
  boolean emptySeatsGive(int group, int envied, double utility) {
    double[] limit = seating.held(envied);
    double[] own = seating.held(group);
    double[] loads = seating.loads();
    double[] seats = problem.seats();
    Arrays.setAll(
        limit, site -> Math.min(limit[site], own[site] + Math.max(0, seats[site] - loads[site])));
    double needed = utility - problem.utilityTolerance();
    return utilityBound(seating.people(group), limit) >= needed
        && BestSeatsFlow.againstAll(seating, group, seats)
            .bestSeatsWithin(limit, problem.values())
            .filter(held -> problem.utility(held) >= needed)
            .isPresent();
  }

  /** An upper bound on utility: what so many people would get from these seats, ignoring reach. */
  private double utilityBound(double people, double[] limit) {
    List<Integer> bestFirst =
        IntStream.range(0, limit.length)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -problem.value(site)))
            .toList();
    double unseated = people;
    double utility = 0;
    for (int site : bestFirst) {
      double taken = Math.min(unseated, limit[site]);
      utility += taken * problem.value(site);
      unseated -= taken;
    }
    return unseated > Tolerance.PEOPLE ? Double.NEGATIVE_INFINITY : utility;
  }

  /** Whether some of the side live where too few of these seats are within reach. */
  private boolean lacksSeatsInReach(int[] side, double[] limit) {
    ReachClasses classes = seating.classes();
    for (int reachClass = 0; reachClass < classes.count(); reachClass++) {
      double within = 0;
      for (int option = classes.firstOption(reachClass);
          option < classes.endOption(reachClass);
          option++) {
        within += limit[classes.site(option)];
      }
      if (seating.peopleIn(reachClass, side) > within + Tolerance.PEOPLE) {
        return true;
      }
    }
    return false;
  }
}
