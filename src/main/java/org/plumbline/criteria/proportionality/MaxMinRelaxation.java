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
 * Solves the linear relaxation of maximising the lowest position, in which people may be split, by
 * Dantzig-Wolfe column generation.
 *
 * <p>The master program finds the best convex combination of the seatings so far, and its duals
 * weight the groups. Pricing is one minimum-cost flow, for the seating with the highest weighted
 * position. No seating's lowest position is above that weighted one, so every round also proves a
 * bound. It is exact when the two meet, and otherwise stops after a number of rounds that falls
 * with the study's size.
 */
final class MaxMinRelaxation {
  private static final double PRECISION = 1e-7;
  private static final int MOST_ROUNDS = 200;
  private static final int FEWEST_ROUNDS = 30;
  private static final long ARCS_IN_ALL_ROUNDS = 10_000_000;

  /** A seating and its share of the convex combination. */
  record Column(Seating seating, double share) {}

  private final UtilityRanges ranges;
  private final SeatingProblem problem;
  private final int[] groups;
  private final List<Seating> seatings = new ArrayList<>();
  private final List<double[]> positions = new ArrayList<>();
  private LinearProgram.Solution master;
  private double bound = 1;

  /** {@code groups} are those whose best and worst differ. */
  MaxMinRelaxation(UtilityRanges ranges, int[] groups, Workers workers) {
    this.ranges = ranges;
    this.groups = groups;
    problem = ranges.problem();
    add(problem.seating());
    master = solveMaster();
    long arcs = (long) problem.seating().classes().options() * groups.length;
    long rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, ARCS_IN_ALL_ROUNDS / arcs));
    try (Progress.Stage stage = workers.stage(IdealMaxMin.ID, rounds)) {
      generate(rounds, stage);
    }
  }

  private void generate(long rounds, Progress.Stage stage) {
    double[] stabilityCentre = new double[groups.length];
    Arrays.fill(stabilityCentre, 1.0 / groups.length);
    double smoothing = 1;
    for (int round = 0; round < rounds && !isSolved(); round++) {
      // Wentges smoothing: the duals oscillate at first, so they are averaged with the best so far.
      double[] weights = new double[groups.length];
      for (int index = 0; index < weights.length; index++) {
        weights[index] =
            smoothing * stabilityCentre[index] + (1 - smoothing) * Math.max(0, master.dual(index));
      }
      double proved = weighted(weights, add(solvePricing(weights)));
      if (proved < bound) {
        bound = proved;
        stabilityCentre = weights;
      }
      double before = value();
      master = solveMaster();
      smoothing = round < groups.length || value() > before ? 0.5 : 0;
      stage.advance(1);
    }
  }

  private Seating solvePricing(double[] weights) {
    double[] perValue = new double[problem.ungrouped() + 1];
    for (int index = 0; index < groups.length; index++) {
      int group = groups[index];
      perValue[group] = weights[index] / ranges.span(group);
    }
    Seating now = problem.seating();
    ReseatingFlow.SeatValue value = (cohort, site) -> perValue[cohort] * problem.value(site);
    return ReseatingFlow.maximisingValue(now, now.cohortsExcept(), problem.seats(), value, 0)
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

  /** Solves the master program. Row i is group i's, and variable j is seating j's share. */
  private LinearProgram.Solution solveMaster() {
    LinearProgram program = new LinearProgram();
    seatings.forEach(seating -> program.addVariable(0, LinearProgram.INFINITY, 0));
    int lowest = program.addVariable(-LinearProgram.INFINITY, LinearProgram.INFINITY, -1);
    for (int index = 0; index < groups.length; index++) {
      // Positions are raised by one, since a rounding error near zero would ruin the scaling.
      int row = program.addRow(1, LinearProgram.INFINITY);
      program.addTerm(row, lowest, -1);
      for (int seating = 0; seating < seatings.size(); seating++) {
        program.addTerm(row, seating, 1 + positions.get(seating)[index]);
      }
    }
    int convexity = program.addRow(1, 1);
    IntStream.range(0, seatings.size()).forEach(seating -> program.addTerm(convexity, seating, 1));
    return program.minimise().orElseThrow();
  }

  private double value() {
    return -master.objective();
  }

  boolean isSolved() {
    return bound - value() <= PRECISION;
  }

  /** No allocation within seats and reach has a higher lowest position. */
  double bound() {
    return bound;
  }

  List<Column> combination() {
    return IntStream.range(0, seatings.size())
        .filter(index -> master.value(index) > 0)
        .mapToObj(index -> new Column(seatings.get(index), master.value(index)))
        .toList();
  }
}
