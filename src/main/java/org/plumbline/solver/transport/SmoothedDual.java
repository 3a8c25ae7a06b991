package org.plumbline.solver.transport;

import java.util.Arrays;

/**
 * The entropy-regularised (log-sum-exp) dual function at one set of prices. Each source spreads its
 * mass in proportion to exp(−reduced cost / temperature). That makes the bound a smooth, concave
 * function of the prices, whose gradient is the primal residual.
 */
final class SmoothedDual {
  /** Routes whose reduced cost is above this many temperatures carry a negligible flow. */
  private static final double REDUCED_COST_CUTOFF = 10;

  private static final double DROP_TOLERANCE = 0.02;
  private static final double LEAST_DAMPING = 1e-6;

  private final TransportProblem problem;
  private final double temperature;
  private final Flows flows;
  private final double[] residual;
  private double value;

  SmoothedDual(TransportProblem problem, double[] prices, double temperature) {
    this.problem = problem;
    this.temperature = temperature;
    CandidateRoutes routes =
        new CandidateRoutes(problem, prices, REDUCED_COST_CUTOFF * temperature);
    double[] weights = new double[routes.size()];
    value = routes.bound();
    for (int source = 0; source < problem.sources(); source++) {
      double total = 0;
      for (int route = routes.first(source); route < routes.end(source); route++) {
        weights[route] = StrictMath.exp(-routes.reducedCost(route) / temperature);
        total += weights[route];
      }
      value -= total > 1 ? temperature * problem.mass()[source] * StrictMath.log(total) : 0;
    }
    flows = Flows.inProportion(routes, weights);
    residual = flows.residual();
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

  double directionalDerivative(double[] direction) {
    return Vectors.dot(residual, direction);
  }

  /** The sinks' root-mean-square residual, in typical loads. */
  double residualNorm() {
    return Math.sqrt(directionalDerivative(residual) / problem.sinks()) / problem.typicalLoad();
  }

  /**
   * The Newton step with Levenberg-Marquardt damping. Where the Hessian vanishes, a sink's prices
   * move by about {@code trustRadius} temperatures.
   */
  double[] newtonStep(double trustRadius) {
    double[] damping = new double[residual.length];
    Arrays.setAll(
        damping,
        row ->
            (problem.normAt(residual, row / problem.attributeCount())
                    + LEAST_DAMPING * problem.typicalLoad())
                / trustRadius);
    double[] step =
        new NormalEquations(routes(), flows.amounts())
            .factor(damping, DROP_TOLERANCE)
            .solve(residual);
    Arrays.setAll(step, row -> step[row] * temperature);
    return step;
  }

  SmoothedDual moved(double length, double[] direction) {
    return new SmoothedDual(
        problem, Vectors.plusScaled(routes().prices(), length, direction), temperature);
  }
}
