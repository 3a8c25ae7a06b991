package org.plumbline.solver.transport;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Clears the dust from flows that nearly meet their targets, and adjusts the rest to meet them. */
final class FlowCleanup {
  private static final int MOST_ROUNDS = 4;
  private static final double DUST = 1e-9;
  private static final double ON_TARGET = 1e-8;
  private static final double ROUNDING = 1e-11;
  private static final double DAMPING = 1e-11;

  private FlowCleanup() {}

  /** Empty when the routes in use cannot meet the targets. */
  static Optional<Flows> ontoTargets(Flows rough) {
    Flows flows = adjusted(withoutDust(rough.routes(), rough.amounts()));
    for (int round = 1; round < MOST_ROUNDS && !meetsTargets(flows); round++) {
      flows = adjusted(flows);
    }
    return Optional.of(flows).filter(FlowCleanup::meetsTargets);
  }

  /** The least change, relative to each flow, that removes the shortfall. */
  private static Flows adjusted(Flows flows) {
    double[] shortfall = flows.shortfall();
    double[] damping = new double[shortfall.length];
    Arrays.fill(damping, DAMPING * flows.routes().problem().typicalLoad());
    NormalEquations normalEquations = new NormalEquations(flows.routes(), flows.amounts());
    double[] shift =
        normalEquations.shift(
            normalEquations.appeal(normalEquations.factor(damping, 0).solve(shortfall)));
    return withoutDust(flows.routes(), Vectors.along(flows.amounts(), 1, shift));
  }

  private static Flows withoutDust(CandidateRoutes routes, double[] amounts) {
    double[] kept = new double[amounts.length];
    for (int source = 0; source < routes.problem().sources(); source++) {
      for (int route = routes.first(source); route < routes.end(source); route++) {
        kept[route] = amounts[route] > DUST * routes.problem().mass()[source] ? amounts[route] : 0;
      }
    }
    return Flows.inProportion(routes, kept);
  }

  /**
   * Each miss is judged against what that sink receives, so a small sink is as exact as a large.
   */
  private static boolean meetsTargets(Flows flows) {
    TransportProblem problem = flows.routes().problem();
    double[] shortfall = flows.shortfall();
    double[] gross =
        flows.received(
            Arrays.stream(problem.traits())
                .map(traits -> Arrays.stream(traits).map(Math::abs).toArray())
                .toArray(double[][]::new));
    return IntStream.range(0, gross.length)
        .allMatch(
            row ->
                Math.abs(shortfall[row])
                    <= ON_TARGET * gross[row] + ROUNDING * problem.typicalLoad());
  }
}
