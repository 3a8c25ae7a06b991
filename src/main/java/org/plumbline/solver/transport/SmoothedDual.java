package org.plumbline.solver.transport;

import java.util.Arrays;

/**
 * The smoothed dual at one set of prices. Each source spreads its mass in proportion to exp(−excess
 * / temperature), which makes the bound a smooth, concave function of the prices whose gradient is
 * the shortfall.
 */
final class SmoothedDual {
  /** Routes further than this many temperatures above the best carry next to nothing. */
  private static final double WINDOW = 10;

  private static final double FAINT = 0.02;
  private static final double LEAST_DAMPING = 1e-6;

  private final TransportProblem problem;
  private final double temperature;
  private final Flows flows;
  private final double[] shortfall;
  private double value;

  SmoothedDual(TransportProblem problem, double[] prices, double temperature) {
    this.problem = problem;
    this.temperature = temperature;
    CandidateRoutes routes = new CandidateRoutes(problem, prices, WINDOW * temperature);
    double[] weights = new double[routes.size()];
    value = routes.bound();
    for (int source = 0; source < problem.sources(); source++) {
      double total = 0;
      for (int route = routes.first(source); route < routes.end(source); route++) {
        weights[route] = StrictMath.exp(-routes.excess(route) / temperature);
        total += weights[route];
      }
      value -= total > 1 ? temperature * problem.mass()[source] * StrictMath.log(total) : 0;
    }
    flows = Flows.inProportion(routes, weights);
    shortfall = flows.shortfall();
  }

  Flows flows() {
    return flows;
  }

  CandidateRoutes routes() {
    return flows.routes();
  }

  double temperature() {
    return temperature;
  }

  double value() {
    return value;
  }

  double slope(double[] direction) {
    return Vectors.dot(shortfall, direction);
  }

  /** The sinks' root-mean-square shortfall, in typical loads. */
  double miss() {
    return Math.sqrt(slope(shortfall) / problem.sinks()) / problem.typicalLoad();
  }

  /**
   * Newton's step, damped so that a sink which feels no response moves its prices by about {@code
   * stride} temperatures.
   */
  double[] newtonStep(double stride) {
    double[] damping = new double[shortfall.length];
    Arrays.setAll(
        damping,
        row ->
            (problem.lengthAt(shortfall, row / problem.traitCount())
                    + LEAST_DAMPING * problem.typicalLoad())
                / stride);
    double[] step =
        new NormalEquations(routes(), flows.amounts()).factor(damping, FAINT).solve(shortfall);
    Arrays.setAll(step, row -> step[row] * temperature);
    return step;
  }

  SmoothedDual moved(double length, double[] direction) {
    return new SmoothedDual(
        problem, Vectors.along(routes().prices(), length, direction), temperature);
  }
}
