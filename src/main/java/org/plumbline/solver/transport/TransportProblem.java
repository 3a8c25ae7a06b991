package org.plumbline.solver.transport;

import java.util.DoubleSummaryStatistics;

/**
 * Sends every source's mass to sinks at the least cost, so that the traits which each sink receives
 * add up to its targets. Mass may be split, and every part has the traits of the whole.
 *
 * <p>The targets of all sinks together must equal the traits of all sources. Traits should be
 * uncorrelated and of about unit size. The arrays are shared, not copied.
 *
 * @param costs by source and sink, per unit of mass: zero or more, and infinite where there is no
 *     route. Every source needs a route.
 * @param traits by source, per unit of mass
 * @param targets sink after sink, one for each trait. Prices are laid out the same way.
 * @param typicalLoad about how much mass a sink takes, against which misses are judged
 */
@SuppressWarnings("ArrayRecordComponent")
public record TransportProblem(
    float[][] costs, double[] mass, double[][] traits, double[] targets, double typicalLoad) {

  int sources() {
    return mass.length;
  }

  int sinks() {
    return costs[0].length;
  }

  int traitCount() {
    return traits[0].length;
  }

  /** The costs of all routes that exist. */
  DoubleSummaryStatistics routeCosts() {
    double sum = 0;
    float dearest = 0;
    long routes = 0;
    for (float[] row : costs) {
      for (float cost : row) {
        if (Float.isFinite(cost)) {
          sum += cost;
          dearest = cost > dearest ? cost : dearest;
          routes++;
        }
      }
    }
    return new DoubleSummaryStatistics(routes, 0, dearest, sum);
  }

  /** The length of the part of a vector of prices or targets that belongs to one sink. */
  double lengthAt(double[] vector, int sink) {
    double squares = 0;
    for (int row = sink * traitCount(); row < (sink + 1) * traitCount(); row++) {
      squares += vector[row] * vector[row];
    }
    return Math.sqrt(squares);
  }
}
