package org.plumbline.solver.transport;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes nearly feasible flows feasible: it drops negligible flows, and projects the rest onto the
 * targets by weighted least squares. It does not optimise cost.
 */
final class FlowCleanup {
  private static final int MOST_ROUNDS = 4;
  private static final double NEGLIGIBLE_SHARE = 1e-9;
  private static final double RELATIVE_TOLERANCE = 1e-8;
  private static final double ABSOLUTE_TOLERANCE = 1e-11;
  private static final double DAMPING = 1e-11;

  private FlowCleanup() {}

  /** Empty when the routes in use cannot meet the targets. */
  static Optional<Flows> projectOntoTargets(Flows approximate) {
    Flows flows = projected(withoutNegligible(approximate.routes(), approximate.amounts()));
    for (int round = 1; round < MOST_ROUNDS && !meetsTargets(flows); round++) {
      flows = projected(flows);
    }
    return Optional.of(flows).filter(FlowCleanup::meetsTargets);
  }

  /** The least change, relative to each flow, that removes the residual. */
  private static Flows projected(Flows flows) {
    double[] residual = flows.residual();
    double[] damping = new double[residual.length];
    Arrays.fill(damping, DAMPING * flows.routes().problem().typicalLoad());
    NormalEquations normalEquations = new NormalEquations(flows.routes(), flows.amounts());
    double[] flowChange =
        normalEquations.flowChange(
            normalEquations.costDecrease(normalEquations.factor(damping, 0).solve(residual)));
    return withoutNegligible(flows.routes(), Vectors.plusScaled(flows.amounts(), 1, flowChange));
  }

  private static Flows withoutNegligible(CandidateRoutes routes, double[] amounts) {
    double[] kept = new double[amounts.length];
    for (int source = 0; source < routes.problem().sources(); source++) {
      for (int route = routes.first(source); route < routes.end(source); route++) {
        kept[route] =
            amounts[route] > NEGLIGIBLE_SHARE * routes.problem().mass()[source]
                ? amounts[route]
                : 0;
      }
    }
    return Flows.inProportion(routes, kept);
  }

  /**
   * Each residual is relative to what its sink receives, so small sinks are as accurate as large.
   */
  private static boolean meetsTargets(Flows flows) {
    TransportProblem problem = flows.routes().problem();
    double[] residual = flows.residual();
    double[] gross =
        flows.received(
            Arrays.stream(problem.attributes())
                .map(attributes -> Arrays.stream(attributes).map(Math::abs).toArray())
                .toArray(double[][]::new));
    return IntStream.range(0, gross.length)
        .allMatch(
            row ->
                Math.abs(residual[row])
                    <= RELATIVE_TOLERANCE * gross[row]
                        + ABSOLUTE_TOLERANCE * problem.typicalLoad());
  }
}
