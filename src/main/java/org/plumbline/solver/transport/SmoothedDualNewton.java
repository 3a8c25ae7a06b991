package org.plumbline.solver.transport;

import org.plumbline.work.Progress;

/**
 * Finds nearly optimal prices by Newton's method on the smoothed dual, at falling temperatures.
 *
 * <p>It proves nothing, and need not converge: it only has to leave few routes in play. Hot rounds
 * spread every source over many sinks, so a large problem runs them on a sample.
 */
final class SmoothedDualNewton {
  static final int MOST_ROUNDS = 16;
  private static final double FIRST_TEMPERATURE = 0.1;
  private static final double COOLING = 3;
  private static final int MOST_STEPS = 15;
  private static final int MOST_HALVINGS = 12;
  private static final double FIRST_STRIDE = 10;
  private static final double CLOSE_ENOUGH = 0.03;
  private static final double MISS_PER_ROUTE = 0.001;
  private static final double COLD_GAP = 1e-5;
  private static final double ROUTES_PER_SOURCE = 2.5;
  private static final double FEW_ROUTES = 8;
  private static final int ENTRIES_PER_ROUTE = 40;
  private static final int SAMPLED_PER_TARGET = 4;

  private final TransportProblem whole;
  private final double ceiling;
  private int sampleSize;

  SmoothedDualNewton(TransportProblem whole, double ceiling) {
    this.whole = whole;
    this.ceiling = ceiling;
    sampleSize = SAMPLED_PER_TARGET * Math.max(whole.sinks(), whole.targets().length);
  }

  /** Ends on the whole problem: cold, or with a bound above the ceiling. */
  SmoothedDual run(double typicalCost, Progress.Stage stage) {
    double temperature = FIRST_TEMPERATURE * typicalCost;
    double[] prices = new double[whole.targets().length];
    double[] guess = prices;
    for (int round = 1; ; round++) {
      SmoothedDual settled = settle(guess, temperature, round == MOST_ROUNDS);
      boolean cold = isCold(settled);
      if (isWhole(settled) && (cold || round == MOST_ROUNDS || isHopeless(settled))) {
        stage.advance(MOST_ROUNDS - round + 1);
        return settled;
      }
      stage.advance(1);
      // Prices move about in line with the temperature, so the last change predicts the next.
      double[] change = Vectors.along(settled.routes().prices(), -1, prices);
      prices = settled.routes().prices();
      guess = round == 1 || cold ? prices : Vectors.along(prices, 1 / COOLING, change);
      temperature /= cold ? 1 : COOLING;
      sampleSize = cold ? whole.sources() : Math.max(sampleSize, affordableSample(settled));
    }
  }

  /** A sample may have no plan where the whole has one, so then a larger one is tried. */
  private SmoothedDual settle(double[] guess, double temperature, boolean last) {
    while (!last && 2L * sampleSize < whole.sources()) {
      SmoothedDual settled =
          climb(new SmoothedDual(SubsampledProblem.of(whole, sampleSize), guess, temperature));
      if (!isHopeless(settled)) {
        return settled;
      }
      sampleSize *= 4;
    }
    return climb(new SmoothedDual(whole, guess, temperature));
  }

  private SmoothedDual climb(SmoothedDual start) {
    SmoothedDual point = start;
    double stride = FIRST_STRIDE;
    for (int step = 0;
        step < MOST_STEPS && point.miss() > closeEnough(point) && !isHopeless(point);
        step++) {
      double[] direction = point.newtonStep(stride);
      double length = 1;
      SmoothedDual next = point.moved(length, direction);
      for (int halving = 0;
          next.value() < point.value() + 0.1 * length * point.slope(direction);
          halving++) {
        if (halving == MOST_HALVINGS) {
          return point;
        }
        length /= 2;
        next = point.moved(length, direction);
      }
      stride *= length == 1 ? 2 : length;
      point = next;
    }
    return point;
  }

  /** Once the smoothing loses little, a small miss can hide prices that are far off. */
  private static double closeEnough(SmoothedDual point) {
    double routesEach = (double) point.routes().size() / point.routes().problem().sources();
    return Math.min(CLOSE_ENOUGH, MISS_PER_ROUTE * routesEach);
  }

  /** A step's work grows with the square of the routes in play, which fall as it cools. */
  private int affordableSample(SmoothedDual settled) {
    double routesNext =
        (double) settled.routes().size() / settled.routes().problem().sources() / COOLING;
    return (int)
        (whole.sources() * Math.min(1, FEW_ROUTES * FEW_ROUTES / (routesNext * routesNext)));
  }

  /**
   * Whether little is lost to the smoothing, or routes already cost less than the factoring does.
   */
  private boolean isCold(SmoothedDual point) {
    CandidateRoutes routes = point.routes();
    double waste = 0;
    for (int route = 0; route < routes.size(); route++) {
      waste += point.flows().amounts()[route] * routes.excess(route);
    }
    double entries = (double) whole.targets().length * whole.targets().length;
    return waste <= COLD_GAP * point.flows().cost()
        || (isWhole(point)
            && routes.size() < ROUTES_PER_SOURCE * whole.sources() + entries / ENTRIES_PER_ROUTE);
  }

  private boolean isWhole(SmoothedDual point) {
    return point.routes().problem().equals(whole);
  }

  private boolean isHopeless(SmoothedDual point) {
    return point.routes().bound() > ceiling;
  }
}
