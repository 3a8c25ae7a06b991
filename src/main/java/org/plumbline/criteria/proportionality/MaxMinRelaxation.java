package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.seating.ReseatingFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.solver.LinearProgram;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * Raises the lowest position as far as it goes when people may be split, by column generation.
 *
 * <p>A small linear program mixes the seatings found so far, and its duals weigh the groups. One
 * flow finds the seating with the highest weighted position, which joins the mix. No seating's
 * lowest position is above that weighted one, so every round also proves a bound. It is exact when
 * the two meet, and otherwise stops after a number of rounds that falls with the study's size.
 */
final class MaxMinRelaxation {
  private static final double PRECISION = 1e-7;
  private static final int MOST_ROUNDS = 200;
  private static final int FEWEST_ROUNDS = 30;
  private static final long ARCS_IN_ALL_ROUNDS = 10_000_000;

  /** A seating and its share of the mix. */
  record Ingredient(Seating seating, double share) {}

  private final UtilityRanges ranges;
  private final SeatingProblem problem;
  private final int[] groups;
  private final List<Seating> seatings = new ArrayList<>();
  private final List<double[]> positions = new ArrayList<>();
  private LinearProgram.Solution mix;
  private double bound = 1;

  /** {@code groups} are those whose best and worst differ. */
  MaxMinRelaxation(UtilityRanges ranges, int[] groups, Workers workers) {
    this.ranges = ranges;
    this.groups = groups;
    problem = ranges.roster();
    add(problem.seating());
    mix = bestMix();
    long arcs = (long) problem.seating().classes().options() * groups.length;
    long rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, ARCS_IN_ALL_ROUNDS / arcs));
    try (Progress.Stage stage = workers.stage(IdealMaxMin.ID, rounds)) {
      generate(rounds, stage);
    }
  }

  private void generate(long rounds, Progress.Stage stage) {
    double[] anchor = new double[groups.length];
    Arrays.fill(anchor, 1.0 / groups.length);
    double pull = 1;
    for (int round = 0; round < rounds && !isSolved(); round++) {
      // The duals swing wildly at first, so they are pulled toward those that gave the best bound.
      double[] weights = new double[groups.length];
      for (int index = 0; index < weights.length; index++) {
        weights[index] = pull * anchor[index] + (1 - pull) * Math.max(0, mix.dual(index));
      }
      double proved = weighted(weights, add(mostWeighted(weights)));
      if (proved < bound) {
        bound = proved;
        anchor = weights;
      }
      double before = value();
      mix = bestMix();
      pull = round < groups.length || value() > before ? 0.5 : 0;
      stage.advance(1);
    }
  }

  private Seating mostWeighted(double[] weights) {
    double[] perValue = new double[problem.ungrouped() + 1];
    for (int index = 0; index < groups.length; index++) {
      int group = groups[index];
      perValue[group] = weights[index] / ranges.span(group);
    }
    Seating now = problem.seating();
    ReseatingFlow.Worth worth = (cohort, site) -> perValue[cohort] * problem.value(site);
    return ReseatingFlow.forMostWorth(now, now.cohortsBut(), problem.seats(), worth, 0)
        .orElseThrow();
  }

  private static double weighted(double[] weights, double[] positions) {
    return IntStream.range(0, weights.length)
            .mapToDouble(index -> weights[index] * positions[index])
            .sum()
        / Arrays.stream(weights).sum();
  }

  private double[] add(Seating seating) {
    seatings.add(seating);
    positions.add(ranges.positions(seating, groups));
    return positions.get(positions.size() - 1);
  }

  /** Row i is group i's, and variable j is seating j's share. */
  private LinearProgram.Solution bestMix() {
    LinearProgram program = new LinearProgram();
    seatings.forEach(seating -> program.addVariable(0, LinearProgram.INFINITY, 0));
    int lowest = program.addVariable(-LinearProgram.INFINITY, LinearProgram.INFINITY, -1);
    for (int index = 0; index < groups.length; index++) {
      // Positions are raised by one, since a rounding error near zero would wreck the scaling.
      int row = program.addRow(1, LinearProgram.INFINITY);
      program.addTerm(row, lowest, -1);
      for (int seating = 0; seating < seatings.size(); seating++) {
        program.addTerm(row, seating, 1 + positions.get(seating)[index]);
      }
    }
    int whole = program.addRow(1, 1);
    IntStream.range(0, seatings.size()).forEach(seating -> program.addTerm(whole, seating, 1));
    return program.minimise().orElseThrow();
  }

  private double value() {
    return -mix.objective();
  }

  boolean isSolved() {
    return bound - value() <= PRECISION;
  }

  /** No allocation within seats and reach has a higher lowest position. */
  double bound() {
    return bound;
  }

  List<Ingredient> mix() {
    return IntStream.range(0, seatings.size())
        .filter(index -> mix.value(index) > 0)
        .mapToObj(index -> new Ingredient(seatings.get(index), mix.value(index)))
        .toList();
  }
}
