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
 * Solves a {@link TransportProblem} exactly, without ever writing out its whole linear program.
 *
 * <p>{@link SmoothedDualNewton} finds rough prices, at which few routes are worth considering. An
 * {@link InteriorPoint} method solves the program over those. Its prices give a bound over all
 * routes; if that is short of the cost, the routes that they favour are added and it runs again.
 *
 * <p>Each step factors a dense matrix with a row for every target, so time grows with the cube of
 * their number, and about in line with the sources. It is plain Java, and needs no native library.
 */
public final class TransportSolver {
  /** Enough rounds of adding routes for all but contrived problems. */
  public static final int USUAL_ROUNDS = 16;

  private static final double OPTIMAL = 1e-6;

  // Excesses and fines are measured in temperatures.
  private static final double WINDOW = 20;
  private static final double FAVOURED = 3;
  private static final double FIRST_FINE = 100;
  private static final double FINE_GROWTH = 5;
  private static final double WARMING = 3;

  /** Beyond this many routes, only those that the prices favour are added. */
  private static final int MANY_ROUTES = 2_000_000;

  private static final double FLOAT_ERROR = 1e-6;
  private static final double WORTH_NAMING = 0.1;

  private final TransportProblem problem;
  private final double typicalCost;
  private final double dearestCost;

  /** No plan costs this much, so prices that prove a higher bound prove that there is no plan. */
  private final double ceiling;

  private Optional<Flows> cheapest = Optional.empty();

  private TransportSolver(TransportProblem problem) {
    this.problem = problem;
    DoubleSummaryStatistics costs = problem.routeCosts();
    typicalCost = costs.getMax() > 0 ? costs.getAverage() : 1;
    dearestCost = Math.max(typicalCost, costs.getMax());
    ceiling = 2 * dearestCost * Arrays.stream(problem.mass()).sum();
  }

  /** The steps of progress that a solve of so many rounds reports in all. */
  public static int steps(int rounds) {
    return SmoothedDualNewton.MOST_ROUNDS + rounds;
  }

  public static TransportOutcome solve(TransportProblem problem, int rounds, Progress.Stage stage) {
    return new TransportSolver(problem).solve(rounds, stage);
  }

  private TransportOutcome solve(int rounds, Progress.Stage stage) {
    SmoothedDual rough = new SmoothedDualNewton(problem, ceiling).run(typicalCost, stage);
    double[] anchor = rough.routes().prices();
    double temperature = rough.temperature();
    double fine = FIRST_FINE * temperature;
    Flows latest = rough.flows();
    CandidateRoutes routes = rough.routes();
    CandidateRoutes proof = routes;
    for (int round = 0; round < rounds && !isSettled(proof); round++) {
      // Every round starts from the rough prices: those of a vertex make a poor start.
      routes = routes.widened(anchor, routes.size() < MANY_ROUTES ? WINDOW * temperature : 0);
      InteriorPoint optimum = new InteriorPoint(routes, temperature, fine);
      latest = optimum.flows();
      boolean onTarget = offerPlanFrom(optimum);
      routes = routes.widened(optimum.prices(), FAVOURED * rough.temperature());
      proof = routes.bound() > proof.bound() ? routes : proof;
      if (!onTarget || optimum.paysFines()) {
        // The rough prices were further off than their temperature suggests.
        temperature *= WARMING;
        fine *= FINE_GROWTH;
      }
      stage.advance(1);
    }
    if (cheapest.isPresent()) {
      return new TransportOutcome.Solved(
          shipments(cheapest.get()), proof.prices(), contenders(proof.prices()));
    }
    return proof.bound() > ceiling
        ? new TransportOutcome.Infeasible(missed(latest))
        : new TransportOutcome.Unfinished();
  }

  /** Keeps the cheapest plan so far, and returns whether this optimum gave a plan at all. */
  private boolean offerPlanFrom(InteriorPoint optimum) {
    Optional<Flows> plan =
        FlowCleanup.ontoTargets(optimum.lastingFlows())
            .or(() -> FlowCleanup.ontoTargets(optimum.flows()));
    cheapest =
        Stream.concat(cheapest.stream(), plan.stream())
            .min(Comparator.comparingDouble(Flows::cost));
    return plan.isPresent();
  }

  private boolean isSettled(CandidateRoutes proof) {
    return proof.bound() > ceiling
        || cheapest
            .filter(plan -> Math.max(0, proof.bound()) >= (1 - OPTIMAL) * plan.cost())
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

  private int[][] contenders(double[] prices) {
    CandidateRoutes routes = new CandidateRoutes(problem, prices, FLOAT_ERROR * dearestCost);
    return IntStream.range(0, problem.sources())
        .mapToObj(
            source ->
                IntStream.range(routes.first(source), routes.end(source))
                    .map(routes::sink)
                    .toArray())
        .toArray(int[][]::new);
  }

  private List<Integer> missed(Flows attempt) {
    double[] shortfall = attempt.shortfall();
    double[] misses = new double[problem.sinks()];
    Arrays.setAll(misses, sink -> problem.lengthAt(shortfall, sink));
    double worst = Arrays.stream(misses).max().orElseThrow();
    return IntStream.range(0, misses.length)
        .filter(sink -> misses[sink] >= WORTH_NAMING * worst)
        .boxed()
        .sorted(Comparator.comparingDouble(sink -> -misses[sink]))
        .toList();
  }
}
