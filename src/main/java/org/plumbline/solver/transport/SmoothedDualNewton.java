package org.plumbline.solver.transport;

import org.plumbline.work.Progress;

/**
 * Finds nearly optimal dual prices by damped Newton ascent on the {@link SmoothedDual}, with an
 * Armijo line search, at falling temperatures (ε-scaling).
 *
 * <p>It is a heuristic, and need not converge: it only has to leave few candidate routes. At high
 * temperatures every source uses many sinks, so a large problem runs those rounds on a sample.
 */
final class SmoothedDualNewton {
  static final int MOST_ROUNDS = 16;
  private static final double FIRST_TEMPERATURE = 0.1;
  private static final double COOLING = 3;
  private static final int MOST_STEPS = 15;
  private static final int MOST_HALVINGS = 12;
  private static final double FIRST_TRUST_RADIUS = 10;
  private static final double RESIDUAL_TOLERANCE = 0.03;
  private static final double RESIDUAL_PER_ROUTE = 0.001;
  private static final double SMOOTHING_GAP = 1e-5;
  private static final double ROUTES_PER_SOURCE = 2.5;
  private static final double FEW_ROUTES = 8;
  private static final int ENTRIES_PER_ROUTE = 40;
  private static final int SAMPLED_PER_TARGET = 4;

  private final TransportProblem full;
  private final double infeasibleAbove;
  private int sampleSize;

  SmoothedDualNewton(TransportProblem full, double infeasibleAbove) {
    this.full = full;
    this.infeasibleAbove = infeasibleAbove;
    sampleSize = SAMPLED_PER_TARGET * Math.max(full.sinks(), full.targets().length);
  }

  /**
   * Ends on the full problem: smoothed little enough, or with a bound that proves infeasibility.
   */
  SmoothedDual run(double typicalCost, Progress.Stage stage) {
    double temperature = FIRST_TEMPERATURE * typicalCost;
    double[] prices = new double[full.targets().length];
    double[] guess = prices;
    for (int round = 1; ; round++) {
      SmoothedDual optimum = maximise(guess, temperature, round == MOST_ROUNDS);
      boolean lowEnough = isTemperatureLowEnough(optimum);
      if (isFullProblem(optimum)
          && (lowEnough || round == MOST_ROUNDS || provesInfeasible(optimum))) {
        stage.advance(MOST_ROUNDS - round + 1);
        return optimum;
      }
      stage.advance(1);
      // Prices are roughly linear in the temperature, so the last change predicts the next.
      double[] change = Vectors.plusScaled(optimum.routes().prices(), -1, prices);
      prices = optimum.routes().prices();
      guess = round == 1 || lowEnough ? prices : Vectors.plusScaled(prices, 1 / COOLING, change);
      temperature /= lowEnough ? 1 : COOLING;
      sampleSize = lowEnough ? full.sources() : Math.max(sampleSize, affordableSample(optimum));
    }
  }

  /** A sample may be infeasible when the full problem is not, so then a larger one is tried. */
  private SmoothedDual maximise(double[] guess, double temperature, boolean last) {
    while (!last && 2L * sampleSize < full.sources()) {
      SmoothedDual optimum =
          ascend(new SmoothedDual(SubsampledProblem.of(full, sampleSize), guess, temperature));
      if (!provesInfeasible(optimum)) {
        return optimum;
      }
      sampleSize *= 4;
    }
    return ascend(new SmoothedDual(full, guess, temperature));
  }

  private SmoothedDual ascend(SmoothedDual start) {
    SmoothedDual point = start;
    double trustRadius = FIRST_TRUST_RADIUS;
    for (int step = 0;
        step < MOST_STEPS
            && point.residualNorm() > residualTolerance(point)
            && !provesInfeasible(point);
        step++) {
      double[] direction = point.newtonStep(trustRadius);
      double length = 1;
      SmoothedDual next = point.moved(length, direction);
      for (int halving = 0;
          next.value() < point.value() + 0.1 * length * point.directionalDerivative(direction);
          halving++) {
        if (halving == MOST_HALVINGS) {
          return point;
        }
        length /= 2;
        next = point.moved(length, direction);
      }
      trustRadius *= length == 1 ? 2 : length;
      point = next;
    }
    return point;
  }

  /** With few routes per source, a small residual can hide prices that are far from optimal. */
  private static double residualTolerance(SmoothedDual point) {
    double routesEach = (double) point.routes().size() / point.routes().problem().sources();
    return Math.min(RESIDUAL_TOLERANCE, RESIDUAL_PER_ROUTE * routesEach);
  }

  /** A step's work grows with the square of the routes per source, which fall with temperature. */
  private int affordableSample(SmoothedDual optimum) {
    double routesNext =
        (double) optimum.routes().size() / optimum.routes().problem().sources() / COOLING;
    return (int)
        (full.sources() * Math.min(1, FEW_ROUTES * FEW_ROUTES / (routesNext * routesNext)));
  }

  /** Whether the smoothing gap is small, or the routes take less work than the factorisation. */
  private boolean isTemperatureLowEnough(SmoothedDual point) {
    CandidateRoutes routes = point.routes();
    double smoothingGap = 0;
    for (int route = 0; route < routes.size(); route++) {
      smoothingGap += point.flows().amounts()[route] * routes.reducedCost(route);
    }
    double entries = (double) full.targets().length * full.targets().length;
    return smoothingGap <= SMOOTHING_GAP * point.flows().cost()
        || (isFullProblem(point)
            && routes.size() < ROUTES_PER_SOURCE * full.sources() + entries / ENTRIES_PER_ROUTE);
  }

  private boolean isFullProblem(SmoothedDual point) {
    return point.routes().problem().equals(full);
  }

  private boolean provesInfeasible(SmoothedDual point) {
    return point.routes().bound() > infeasibleAbove;
  }
}
