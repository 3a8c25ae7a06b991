package org.plumbline.criteria.envy;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Tolerance;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/**
 * Tests Definition 1 of Yamaguchi and co-authors, exactly.
 *
 * <p>Each site's load must be within one of its load in the context's plan. Neither side may envy
 * the other: by an allocation with those loads if the plan has them, and by one with any loads if
 * it does not. People on neither side are left out of the loads, and do not move.
 */
final class OneRelaxedEnvyCheck {
  private OneRelaxedEnvyCheck() {}

  static boolean holds(SeatingProblem problem, Seating seating, EnvySide first, EnvySide second) {
    int[] both = EnvySide.cohorts(List.of(first, second));
    double[] before = problem.seating().held(both);
    double[] after = seating.held(both);
    double change =
        IntStream.range(0, before.length)
            .mapToDouble(site -> Math.abs(after[site] - before[site]))
            .max()
            .orElse(0);
    boolean sameLoads = change <= Tolerance.PEOPLE;
    return change <= 1 + Tolerance.PEOPLE
        && !envies(problem, seating, first.cohorts(), second.cohorts(), sameLoads)
        && !envies(problem, seating, second.cohorts(), first.cohorts(), sameLoads);
  }

  private static boolean envies(
      SeatingProblem problem, Seating seating, int[] side, int[] other, boolean sameLoads) {
    // With no limit on loads the other side can stay put, so it is left out of the flow.
    BestSeatsFlow flow =
        sameLoads
            ? BestSeatsFlow.between(seating, side, other)
            : new BestSeatsFlow(seating, side, new int[0], seating.held(other));
    return new EnvyTestFlow(problem, seating).betterSeats(side, other, flow).isPresent();
  }
}
