package org.plumbline.criteria.local.map;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/**
 * Improves one group by simulated annealing, adding or dropping a cell at a time.
 *
 * <p>The patch stays connected, but may break the rules of size and shape at a price. Each price
 * rises while its rule is broken and falls while it is kept, which holds the walk near the limits,
 * where the strongest groups lie. Only states within the rules are ever reported. It is a
 * heuristic: it rarely moves a group across a wide stretch of poor ground.
 */
final class CandidateAnnealer {
  static final int NO_ANCHOR = -1;

  /** Temperatures are in units of the score that one average cell of unhappy people adds. */
  private static final double COLD = 0.01;

  private static final int STAGES = 200;
  private static final int LEAST_STEPS_PER_STAGE = 5;
  private static final double PRICE_STEP = 1.1;
  private static final double LEAST_SIZE_PRICE = 0.05;
  private static final double LEAST_SHAPE_PRICE = 0.005;
  private static final double GREATEST_PRICE = 1e3;

  /** A cell that seems to hold the patch together is tested in full only once in so many tries. */
  private static final int FULL_CHECK_ODDS = 32;

  private static final int SHORT_WALK = 24;

  /** Quantiles of the exponential distribution, which spare a logarithm at every step. */
  private static final double[] LUCK =
      IntStream.range(0, 1024).mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024)).toArray();

  private final CandidatePool pool;
  private final DeviatingGroupProblem problem;
  private final CellGraph graph;
  private final CandidateScore scoring;
  private final SplittableRandom random;
  private final WorkingCandidate working;
  private final CutVertexCheck cuts;
  private final boolean[] seemsVital;
  private final double fewest;
  private final double most;
  private final double shapeFactor;

  private double sizePrice;
  private double shapePrice;
  private int[] best = {};
  private double bestScore;

  CandidateAnnealer(CandidatePool pool, CandidateScore scoring, SplittableRandom random) {
    this.pool = pool;
    this.scoring = scoring;
    this.random = random;
    problem = pool.cause();
    graph = problem.terrain();
    working = new WorkingCandidate(problem);
    cuts = new CutVertexCheck(graph, working);
    seemsVital = new boolean[graph.cells()];
    fewest = problem.rules().fewest();
    most = problem.rules().most();
    shapeFactor = problem.rules().minCompactness() / (4 * Math.PI);
  }

  /**
   * Anneals from connected cells, never dropping the anchor, and catalogues the best group met.
   * Returns the steps taken, which are at least enough for the prices to settle.
   */
  long run(int[] start, int anchor, long steps, double heat) {
    working.reset(start);
    best = new int[0];
    bestScore = -1;
    sizePrice = LEAST_SIZE_PRICE;
    shapePrice = 2 * LEAST_SHAPE_PRICE;
    remember();
    double cooling = StrictMath.pow(COLD / heat, 1.0 / STAGES);
    double temperature = heat / start.length;
    long stepsPerStage = Math.max(LEAST_STEPS_PER_STAGE, steps / STAGES);
    for (int stage = 0; stage < STAGES; stage++) {
      walk(anchor, stepsPerStage, temperature);
      sizePrice = adjusted(sizePrice, LEAST_SIZE_PRICE, sizeExcess(working.people()));
      shapePrice =
          adjusted(shapePrice, LEAST_SHAPE_PRICE, shapeExcess(working.area(), working.perimeter()));
      temperature *= cooling;
    }
    pool.offer(best);
    return STAGES * stepsPerStage;
  }

  private static double adjusted(double price, double least, double excess) {
    return excess > 0
        ? Math.min(GREATEST_PRICE, price * PRICE_STEP)
        : Math.max(least, price / PRICE_STEP);
  }

  private void walk(int anchor, long steps, double temperature) {
    double worth = worth(working.unhappy(), working.people(), working.area(), working.perimeter());
    for (long step = 0; step < steps; step++) {
      long bits = random.nextLong();
      int cell = working.vicinity((int) (((bits >>> 32) * working.vicinitySize()) >>> 32));
      double after = worthAfter(cell);
      if (after > worth - temperature * LUCK[(int) bits & (LUCK.length - 1)]
          && (!working.contains(cell) || (cell != anchor && canSpare(cell)))) {
        flip(cell);
        worth = after;
      }
    }
  }

  private double worthAfter(int cell) {
    int sign = working.sign(cell);
    return worth(
        working.unhappy() + sign * problem.unhappy(cell),
        working.people() + sign * graph.people(cell),
        working.area() + sign * graph.area(cell),
        working.perimeterAfter(cell));
  }

  private double worth(double unhappy, double people, double area, double perimeter) {
    return scoring.score(unhappy, people)
        - sizePrice * sizeExcess(people)
        - shapePrice * shapeExcess(area, perimeter);
  }

  private double sizeExcess(double people) {
    return people > most ? (people - most) / most : people < fewest ? (fewest - people) / most : 0;
  }

  /** How far the area falls short of what the perimeter calls for, as a share of the area. */
  private double shapeExcess(double area, double perimeter) {
    double shortfall = shapeFactor * perimeter * perimeter - area;
    return shortfall > 0 && area > 0 ? shortfall / area : 0;
  }

  private boolean canSpare(int cell) {
    if (seemsVital[cell] && random.nextInt(FULL_CHECK_ODDS) != 0) {
      return false;
    }
    seemsVital[cell] = !cuts.canSpare(cell, seemsVital[cell] ? working.size() : SHORT_WALK);
    return !seemsVital[cell];
  }

  private void flip(int cell) {
    working.flip(cell);
    for (int other : graph.neighbours(cell)) {
      seemsVital[other] = false;
    }
    if (remember() && working.contains(cell)) {
      pool.note(cell, working.strength());
    }
  }

  /** Keeps the patch if it is the best group of this run, and says whether it is a group at all. */
  private boolean remember() {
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
