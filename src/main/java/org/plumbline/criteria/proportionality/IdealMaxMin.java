package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.proportionality.MaxMinRelaxation.Column;
import org.plumbline.model.Message;
import org.plumbline.seating.ChainDecomposition;
import org.plumbline.seating.MoveChain;
import org.plumbline.seating.ReseatingFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.seating.UnitPlacements;
import org.plumbline.work.Workers;

/**
 * Maximises the lowest position, in whole persons and within seats, by rounding the solution of
 * {@link MaxMinRelaxation} and then local search. It is a heuristic with a proved bound.
 *
 * <p>The rounding makes whole chains only, which never overfills a site. The loss against the bound
 * is a few seats' value. That is negligible in a city, but can show among a handful of people,
 * where the integer optimum is NP-hard and may be missed.
 */
final class IdealMaxMin {
  static final String ID = "ideal-max-min";

  private static final double CAVEAT_GAP = 0.001;
  private static final int LOCAL_SEARCH_ROUNDS = 3;

  private final UtilityRanges ranges;
  private final SeatingProblem problem;
  private final int[] groups;

  IdealMaxMin(UtilityRanges ranges) {
    this.ranges = ranges;
    problem = ranges.problem();
    groups = Arrays.stream(problem.groups()).filter(group -> ranges.span(group) > 0).toArray();
  }

  PlanAttempt compute(Workers workers) {
    if (groups.length == 0) {
      return new Omission(ID, Message.of("proportionality.max-min.no-room"));
    }
    MaxMinRelaxation relaxation = new MaxMinRelaxation(ranges, groups, workers);
    Seating rounded = round(relaxation.combination(), relaxation.bound());
    double bound = Math.max(relaxation.bound(), lowest(rounded));
    double gap = bound - lowest(rounded);
    List<Message> caveats = new ArrayList<>();
    if (gap > CAVEAT_GAP || !relaxation.isSolved()) {
      String reason = relaxation.isSolved() ? "whole-persons" : "effort";
      caveats.add(Message.of("proportionality.max-min." + reason, lowest(rounded), bound));
    }
    return ComputedPlan.of(
            ID, UnitPlacements.of(problem, ReseatingFlow.matching(problem.seating(), rounded)))
        .withBound(new Bound("proportionality.lowest_position", Bound.Side.UPPER, bound))
        .withDetails(new IdealMaxMinDetails(gap, relaxation.isSolved()))
        .withCaveats(caveats);
  }

  /**
   * The best seating found by rounding and local search. It is never worse than the audited plan.
   */
  private Seating round(List<Column> combination, double bound) {
    Seating seating = roundCombination(combination);
    Seating best = higher(problem.seating(), seating);
    for (int round = 0; round < LOCAL_SEARCH_ROUNDS; round++) {
      for (Column column : combination) {
        seating = improveToward(seating, column.seating(), bound);
        best = higher(best, seating);
      }
    }
    return best;
  }

  private Seating roundCombination(List<Column> combination) {
    Seating rounded = combination.get(0).seating();
    double shareSoFar = combination.get(0).share();
    for (Column next : combination.subList(1, combination.size())) {
      shareSoFar += next.share();
      List<MoveChain> chains = ChainDecomposition.between(rounded, next.seating());
      rounded =
          rounded.after(
              new HalvingDivision(problem, groups, chains, next.share() / shareSoFar)
                  .rounded()
                  .selected());
    }
    return rounded;
  }

  /**
   * Makes each chain toward another seating for as long as that brings the groups nearer the bound.
   */
  private Seating improveToward(Seating seating, Seating toward, double bound) {
    double[] positions = ranges.positions(seating, groups);
    List<MoveChain> made = new ArrayList<>();
    for (MoveChain chain : ChainDecomposition.between(seating, toward)) {
      double[] rise =
          Arrays.stream(groups)
              .mapToDouble(group -> chain.gain(problem, group) / ranges.span(group))
              .toArray();
      int people = 0;
      while (people < chain.people()
          && shortfall(sum(positions, rise), bound) < shortfall(positions, bound)) {
        positions = sum(positions, rise);
        people++;
      }
      made.add(chain.withPeople(people));
    }
    return seating.after(made);
  }

  /** Unlike the lowest position, this falls when one of two equally low groups rises. */
  private static double shortfall(double[] positions, double bound) {
    return Arrays.stream(positions)
        .map(position -> Math.max(0, bound - position))
        .map(deficit -> deficit * deficit)
        .sum();
  }

  private static double[] sum(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(index -> first[index] + second[index])
        .toArray();
  }

  private Seating higher(Seating first, Seating second) {
    return lowest(second) > lowest(first) ? second : first;
  }

  private double lowest(Seating seating) {
    return Arrays.stream(ranges.positions(seating, groups)).min().orElseThrow();
  }
}
