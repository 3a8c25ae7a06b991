package org.plumbline.solver.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.work.Progress;

/**
 * Solves a {@link TransportProblem} by column generation. It is exact to one part in a million
 * unless its rounds run out, and returns the dual prices that prove its bound.
 *
 * <p>{@link SmoothedDualNewton} finds approximate prices, at which few routes have a low reduced
 * cost. {@link InteriorPoint} solves the program restricted to those. Its prices give a bound over
 * all routes; if that is below the cost, the routes of low reduced cost are added and it runs
 * again.
 *
 * <p>Each step factors a dense matrix with a row for every target, so time is cubic in the targets
 * and about linear in the sources. It is plain Java, and needs no native library.
 */
public final class TransportSolver {
  /** Enough rounds of adding routes for all but contrived problems. */
  public static final int USUAL_ROUNDS = 16;

  private static final double OPTIMALITY_GAP = 1e-6;

  // Reduced costs and penalties are measured in temperatures.
  private static final double INITIAL_THRESHOLD = 20;
  private static final double PRICING_THRESHOLD = 3;
  private static final double FIRST_PENALTY = 100;
  private static final double PENALTY_GROWTH = 5;
  private static final double TEMPERATURE_GROWTH = 3;

  /** Beyond this many routes, only those within the pricing threshold are added. */
  private static final int MANY_ROUTES = 2_000_000;

  private static final double FLOAT_ERROR = 1e-6;
  private static final double REPORTED_RESIDUAL_SHARE = 0.1;

  private final TransportProblem problem;
  private final double typicalCost;
  private final double highestCost;

  /** No plan costs this much, so prices that prove a higher bound prove that there is no plan. */
  private final double infeasibleAbove;

  private Optional<Flows> incumbent = Optional.empty();

  private TransportSolver(TransportProblem problem) {
    this.problem = problem;
    DoubleSummaryStatistics costs = problem.routeCosts();
    typicalCost = costs.getMax() > 0 ? costs.getAverage() : 1;
    highestCost = Math.max(typicalCost, costs.getMax());
    infeasibleAbove = 2 * highestCost * Arrays.stream(problem.mass()).sum();
  }

  /** The steps of progress that a solve of so many rounds reports in all. */
  public static int steps(int rounds) {
    return SmoothedDualNewton.MOST_ROUNDS + rounds;
  }

  public static TransportOutcome solve(TransportProblem problem, int rounds, Progress.Stage stage) {
    return new TransportSolver(problem).solve(rounds, stage);
  }

  private TransportOutcome solve(int rounds, Progress.Stage stage) {
    SmoothedDual approximate =
        new SmoothedDualNewton(problem, infeasibleAbove).run(typicalCost, stage);
    double[] startingPrices = approximate.routes().prices();
    double temperature = approximate.temperature();
    double penalty = FIRST_PENALTY * temperature;
    Flows latest = approximate.flows();
    CandidateRoutes routes = approximate.routes();
    CandidateRoutes bestDual = routes;
    for (int round = 0; round < rounds && !isFinished(bestDual); round++) {
      // Every round starts from the approximate prices: a vertex is a poor interior starting point.
      routes =
          routes.extended(
              startingPrices, routes.size() < MANY_ROUTES ? INITIAL_THRESHOLD * temperature : 0);
      InteriorPoint optimum = new InteriorPoint(routes, temperature, penalty);
      latest = optimum.flows();
      boolean feasible = updateIncumbent(optimum);
      routes = routes.extended(optimum.prices(), PRICING_THRESHOLD * approximate.temperature());
      bestDual = routes.bound() > bestDual.bound() ? routes : bestDual;
      if (!feasible || optimum.usesArtificials()) {
        // The approximate prices were further from optimal than their temperature suggests.
        temperature *= TEMPERATURE_GROWTH;
        penalty *= PENALTY_GROWTH;
      }
      stage.advance(1);
    }
    if (incumbent.isPresent()) {
      return new TransportOutcome.Solved(
          shipments(incumbent.get()), bestDual.prices(), tightRoutes(bestDual.prices()));
    }
    return bestDual.bound() > infeasibleAbove
        ? new TransportOutcome.Infeasible(violatedSinks(latest))
        : new TransportOutcome.Unfinished();
  }

  /** Keeps the cheapest plan so far, and returns whether this optimum gave a plan at all. */
  private boolean updateIncumbent(InteriorPoint optimum) {
    Optional<Flows> plan =
        FlowCleanup.projectOntoTargets(optimum.supportFlows())
            .or(() -> FlowCleanup.projectOntoTargets(optimum.flows()));
    incumbent =
        Stream.concat(incumbent.stream(), plan.stream())
            .min(Comparator.comparingDouble(Flows::cost));
    return plan.isPresent();
  }

  private boolean isFinished(CandidateRoutes bestDual) {
    return bestDual.bound() > infeasibleAbove
        || incumbent
            .filter(plan -> Math.max(0, bestDual.bound()) >= (1 - OPTIMALITY_GAP) * plan.cost())
            .isPresent();
  }

  private List<TransportOutcome.Shipment> shipments(Flows plan) {
    List<TransportOutcome.Shipment> shipments = new ArrayList<>();
    for (int source = 0; source < problem.sources(); source++) {
      for (int route = plan.routes().first(source); route < plan.routes().end(source); route++) {
        if (plan.amounts()[route] > 0) {
          shipments.add(
              new TransportOutcome.Shipment(
                  source,
                  plan.routes().sink(route),
                  plan.amounts()[route] / problem.mass()[source]));
        }
      }
    }
    return shipments;
  }

  private int[][] tightRoutes(double[] prices) {
    CandidateRoutes routes = new CandidateRoutes(problem, prices, FLOAT_ERROR * highestCost);
    return IntStream.range(0, problem.sources())
        .mapToObj(
            source ->
                IntStream.range(routes.first(source), routes.end(source))
                    .map(routes::sink)
                    .toArray())
        .toArray(int[][]::new);
  }

  private List<Integer> violatedSinks(Flows attempt) {
    double[] residual = attempt.residual();
    double[] norms = new double[problem.sinks()];
    Arrays.setAll(norms, sink -> problem.normAt(residual, sink));
    double worst = Arrays.stream(norms).max().orElseThrow();
    return IntStream.range(0, norms.length)
        .filter(sink -> norms[sink] >= REPORTED_RESIDUAL_SHARE * worst)
        .boxed()
        .sorted(Comparator.comparingDouble(sink -> -norms[sink]))
        .toList();
  }
}
