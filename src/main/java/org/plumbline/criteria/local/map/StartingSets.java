package org.plumbline.criteria.local.map;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/** Builds connected sets for annealing to start from. They need not be feasible. */
final class StartingSets {
  /** How far a perturbation looks, in multiples of the candidate's cells. */
  private static final int REACH = 6;

  /** The target is the densest of at most this many random cells. */
  private static final int TOURNAMENT_SIZE = 12;

  /** The base cost of a cell on a path, as a share of an average member's unhappy people. */
  private static final double BASE_COST = 0.1;

  private final DeviatingGroupProblem problem;
  private final SplittableRandom random;
  private final WorkingCandidate working;
  private final CheapestCells cheapestCells;

  StartingSets(DeviatingGroupProblem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    working = new WorkingCandidate(problem);
    cheapestCells = new CheapestCells(problem.graph());
  }

  /** The cells fewest borders away from a centre, until they hold this many people. */
  int[] ball(int centre, double people) {
    working.reset(centre);
    for (int i = 1; i < working.vicinitySize() && working.people() < people; i++) {
      working.flip(working.vicinity(i));
    }
    return working.cells();
  }

  /**
   * A candidate joined by a cheap path to a ball around a dense cell some way off. The strongest
   * candidates link several towns, and annealing alone seldom crosses the sparse area between them.
   */
  int[] perturb(CandidateDistrict candidate) {
    int[] cells = candidate.cells();
    double baseCost = BASE_COST * candidate.unhappy() / cells.length;
    int[] around =
        cheapestCells.from(
            cells,
            cell -> (loss(cell, candidate) + baseCost) * random.nextDouble(1, 2),
            Double.POSITIVE_INFINITY,
            REACH * cells.length);
    if (around.length == 0) {
      return cells;
    }
    int target = denseCellAmong(around);
    int[] ball = ball(target, random.nextDouble() * candidate.people() / 2);
    return Stream.of(Arrays.stream(cells), cheapestCells.pathFrom(target), Arrays.stream(ball))
        .flatMapToInt(part -> part)
        .distinct()
        .toArray();
  }

  /** How far the cell's unhappy people fall short of keeping up the candidate's strength. */
  private double loss(int cell, CandidateDistrict candidate) {
    return Math.max(0, candidate.strength() * problem.graph().people(cell) - problem.unhappy(cell));
  }

  private int denseCellAmong(int[] cells) {
    int densest = cells[random.nextInt(cells.length)];
    for (int left = random.nextInt(TOURNAMENT_SIZE); left > 0; left--) {
      int other = cells[random.nextInt(cells.length)];
      densest = problem.density(other) > problem.density(densest) ? other : densest;
    }
    return densest;
  }
}
