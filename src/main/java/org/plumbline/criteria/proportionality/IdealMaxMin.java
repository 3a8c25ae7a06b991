package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.proportionality.MaxMinRelaxation.Ingredient;
import org.plumbline.model.Message;
import org.plumbline.seating.ChainDecomposition;
import org.plumbline.seating.MoveChain;
import org.plumbline.seating.ReseatingFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.seating.UnitPlacements;
import org.plumbline.work.Workers;

/**
 * Raises the lowest position, in whole persons and within seats.
 *
 * <p>The best mix of seatings is rounded by making whole chains only, which never overfills a site.
 * The loss against the bound is a few seats' value: nothing in a city, but it can show among a
 * handful of people, where the whole-person optimum is NP-hard and may be missed.
 */
final class IdealMaxMin {
  static final String ID = "ideal-max-min";

  private static final double GAP_WORTH_A_CAVEAT = 0.001;
  private static final int POLISHING_ROUNDS = 3;

  private final UtilityRanges ranges;
  private final SeatingProblem problem;
  private final int[] groups;

  IdealMaxMin(UtilityRanges ranges) {
    this.ranges = ranges;
    problem = ranges.roster();
    groups = Arrays.stream(problem.groups()).filter(group -> ranges.span(group) > 0).toArray();
  }

  PlanAttempt compute(Workers workers) {
    if (groups.length == 0) {
      return new Omission(ID, Message.of("proportionality.max-min.no-room"));
    }
    MaxMinRelaxation relaxation = new MaxMinRelaxation(ranges, groups, workers);
    Seating rounded = round(relaxation.mix(), relaxation.bound());
    double bound = Math.max(relaxation.bound(), lowest(rounded));
    double gap = bound - lowest(rounded);
    List<Message> caveats = new ArrayList<>();
    if (gap > GAP_WORTH_A_CAVEAT || !relaxation.isSolved()) {
      String cause = relaxation.isSolved() ? "whole-persons" : "effort";
      caveats.add(Message.of("proportionality.max-min." + cause, lowest(rounded), bound));
    }
    return ComputedPlan.of(
            ID, UnitPlacements.of(problem, ReseatingFlow.matching(problem.seating(), rounded)))
        .withBound(new Bound("proportionality.lowest_position", Bound.Side.UPPER, bound))
        .withDetails(new IdealMaxMinDetails(gap, relaxation.isSolved()))
        .withCaveats(caveats);
  }

  /** The best seating met on the way from the mix, which is never worse than the audited plan. */
  private Seating round(List<Ingredient> mix, double bound) {
    Seating seating = blend(mix);
    Seating best = higher(problem.seating(), seating);
    for (int round = 0; round < POLISHING_ROUNDS; round++) {
      for (Ingredient ingredient : mix) {
        seating = polish(seating, ingredient.seating(), bound);
        best = higher(best, seating);
      }
    }
    return best;
  }

  private Seating blend(List<Ingredient> mix) {
    Seating blend = mix.get(0).seating();
    double blended = mix.get(0).share();
    for (Ingredient next : mix.subList(1, mix.size())) {
      blended += next.share();
      List<MoveChain> cake = ChainDecomposition.between(blend, next.seating());
      blend =
          blend.after(
              new HalvingDivision(problem, groups, cake, next.share() / blended)
                  .rounded()
                  .frosted());
    }
    return blend;
  }

  /**
   * Makes each chain toward another seating for as long as that brings the groups nearer the bound.
   */
  private Seating polish(Seating seating, Seating toward, double bound) {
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
      made.add(chain.times(people));
    }
    return seating.after(made);
  }

  /** Unlike the lowest position, this falls when one of two equally low groups rises. */
  private static double shortfall(double[] positions, double bound) {
    return Arrays.stream(positions)
        .map(position -> Math.max(0, bound - position))
        .map(lack -> lack * lack)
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
