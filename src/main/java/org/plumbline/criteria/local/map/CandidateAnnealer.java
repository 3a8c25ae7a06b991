package org.plumbline.criteria.local.map;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/**
 * Improves one candidate district by simulated annealing, adding or dropping a cell at a time.
 *
 * <p>The set stays connected, but may violate the limits on size and shape at an adaptive penalty.
 * Each penalty rises while its limit is violated and falls while it is met, which keeps the search
 * near the limits, where the strongest candidates lie. Only feasible sets are reported. It is a
 * heuristic: it rarely moves a candidate across a wide area with few unhappy people.
 */
final class CandidateAnnealer {
  static final int NO_ANCHOR = -1;

  /** Temperatures are in units of the score that one average cell of unhappy people adds. */
  private static final double FINAL_TEMPERATURE = 0.01;

  private static final int STAGES = 200;
  private static final int LEAST_STEPS_PER_STAGE = 5;
  private static final double PENALTY_FACTOR = 1.1;
  private static final double LEAST_SIZE_PENALTY = 0.05;
  private static final double LEAST_SHAPE_PENALTY = 0.005;
  private static final double GREATEST_PENALTY = 1e3;

  /** A suspected cut vertex is tested in full only once in so many tries. */
  private static final int FULL_CHECK_ODDS = 32;

  private static final int QUICK_CHECK_CELLS = 24;

  /** Quantiles of the exponential distribution, which spare a logarithm at every step. */
  private static final double[] EXPONENTIAL_QUANTILES =
      IntStream.range(0, 1024).mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024)).toArray();

  private final CandidatePool pool;
  private final DeviatingGroupProblem problem;
  private final CellGraph graph;
  private final CandidateScore scoring;
  private final SplittableRandom random;
  private final WorkingCandidate working;
  private final CutVertexCheck cuts;
  private final boolean[] suspectedCutVertex;
  private final double minPeople;
  private final double maxPeople;
  private final double shapeFactor;

  private double sizePenalty;
  private double shapePenalty;
  private int[] best = {};
  private double bestScore;

  CandidateAnnealer(CandidatePool pool, CandidateScore scoring, SplittableRandom random) {
    this.pool = pool;
    this.scoring = scoring;
    this.random = random;
    problem = pool.problem();
    graph = problem.graph();
    working = new WorkingCandidate(problem);
    cuts = new CutVertexCheck(graph, working);
    suspectedCutVertex = new boolean[graph.cells()];
    minPeople = problem.rules().minPeople();
    maxPeople = problem.rules().maxPeople();
    shapeFactor = problem.rules().minCompactness() / (4 * Math.PI);
  }

  /**
   * Anneals from connected cells, never dropping the anchor, and adds the best candidate to the
   * pool. Returns the steps taken, which are at least enough for the penalties to adapt.
   */
  long run(int[] start, int anchor, long steps, double initialTemperature) {
    working.reset(start);
    best = new int[0];
    bestScore = -1;
    sizePenalty = LEAST_SIZE_PENALTY;
    shapePenalty = 2 * LEAST_SHAPE_PENALTY;
    updateBest();
    double cooling = StrictMath.pow(FINAL_TEMPERATURE / initialTemperature, 1.0 / STAGES);
    double temperature = initialTemperature / start.length;
    long stepsPerStage = Math.max(LEAST_STEPS_PER_STAGE, steps / STAGES);
    for (int stage = 0; stage < STAGES; stage++) {
      runStage(anchor, stepsPerStage, temperature);
      sizePenalty = adjusted(sizePenalty, LEAST_SIZE_PENALTY, sizeExcess(working.people()));
      shapePenalty =
          adjusted(
              shapePenalty, LEAST_SHAPE_PENALTY, shapeExcess(working.area(), working.perimeter()));
      temperature *= cooling;
    }
    pool.offer(best);
    return STAGES * stepsPerStage;
  }

  private static double adjusted(double penalty, double least, double excess) {
    return excess > 0
        ? Math.min(GREATEST_PENALTY, penalty * PENALTY_FACTOR)
        : Math.max(least, penalty / PENALTY_FACTOR);
  }

  private void runStage(int anchor, long steps, double temperature) {
    double current =
        objective(working.unhappy(), working.people(), working.area(), working.perimeter());
    for (long step = 0; step < steps; step++) {
      long bits = random.nextLong();
      int cell = working.vicinity((int) (((bits >>> 32) * working.vicinitySize()) >>> 32));
      double after = objectiveAfter(cell);
      if (after
              > current
                  - temperature
                      * EXPONENTIAL_QUANTILES[(int) bits & (EXPONENTIAL_QUANTILES.length - 1)]
          && (!working.contains(cell) || (cell != anchor && canRemove(cell)))) {
        flip(cell);
        current = after;
      }
    }
  }

  private double objectiveAfter(int cell) {
    int sign = working.sign(cell);
    return objective(
        working.unhappy() + sign * problem.unhappy(cell),
        working.people() + sign * graph.people(cell),
        working.area() + sign * graph.area(cell),
        working.perimeterAfter(cell));
  }

  private double objective(double unhappy, double people, double area, double perimeter) {
    return scoring.score(unhappy, people)
        - sizePenalty * sizeExcess(people)
        - shapePenalty * shapeExcess(area, perimeter);
  }

  private double sizeExcess(double people) {
    return people > maxPeople
        ? (people - maxPeople) / maxPeople
        : people < minPeople ? (minPeople - people) / maxPeople : 0;
  }

  /** How far the area falls short of what the perimeter calls for, as a share of the area. */
  private double shapeExcess(double area, double perimeter) {
    double shortfall = shapeFactor * perimeter * perimeter - area;
    return shortfall > 0 && area > 0 ? shortfall / area : 0;
  }

  private boolean canRemove(int cell) {
    if (suspectedCutVertex[cell] && random.nextInt(FULL_CHECK_ODDS) != 0) {
      return false;
    }
    suspectedCutVertex[cell] =
        !cuts.canRemove(cell, suspectedCutVertex[cell] ? working.size() : QUICK_CHECK_CELLS);
    return !suspectedCutVertex[cell];
  }

  private void flip(int cell) {
    working.flip(cell);
    for (int other : graph.neighbours(cell)) {
      suspectedCutVertex[other] = false;
    }
    if (updateBest() && working.contains(cell)) {
      pool.recordStrength(cell, working.strength());
    }
  }

  /**
   * Keeps the set if it is the best candidate of this run, and says whether it is a candidate at
   * all.
   */
  private boolean updateBest() {
    if (!working.isAllowed()) {
      return false;
    }
    double score = scoring.score(working.unhappy(), working.people());
    if (score > bestScore) {
      bestScore = score;
      best = working.cells();
    }
    return true;
  }
}
