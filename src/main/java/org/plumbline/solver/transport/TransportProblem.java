package org.plumbline.solver.transport;

import java.util.DoubleSummaryStatistics;

/**
 * A transportation problem with side constraints: send every source's mass to sinks at the least
 * cost, so that the attributes which each sink receives add up to its targets. Mass may be split,
 * and every part has the attributes of the whole.
 *
 * <p>The targets of all sinks together must equal the attributes of all sources. Attributes should
 * be uncorrelated and of about unit size. The arrays are shared, not copied.
 *
 * @param costs by source and sink, per unit of mass: zero or more, and infinite where there is no
 *     route. Every source needs a route.
 * @param attributes by source, per unit of mass
 * @param targets sink after sink, one for each attribute. Prices are laid out the same way.
 * @param typicalLoad about how much mass a sink takes, which is the scale for residuals
 */
@SuppressWarnings("ArrayRecordComponent")
public record TransportProblem(
    float[][] costs, double[] mass, double[][] attributes, double[] targets, double typicalLoad) {

  int sources() {
    return mass.length;
  }

  int sinks() {
    return costs[0].length;
  }

  int attributeCount() {
    return attributes[0].length;
  }

  /** The costs of all routes that exist. */
  DoubleSummaryStatistics routeCosts() {
    double sum = 0;
    float highest = 0;
    long routes = 0;
    for (float[] row : costs) {
      for (float cost : row) {
        if (Float.isFinite(cost)) {
          sum += cost;
          highest = cost > highest ? cost : highest;
          routes++;
        }
      }
    }
    return new DoubleSummaryStatistics(routes, 0, highest, sum);
  }

  /** The Euclidean norm of one sink's entries in a vector of prices or residuals. */
  double normAt(double[] vector, int sink) {
    double squares = 0;
    for (int row = sink * attributeCount(); row < (sink + 1) * attributeCount(); row++) {
      squares += vector[row] * vector[row];
    }
    return Math.sqrt(squares);
  }
}
