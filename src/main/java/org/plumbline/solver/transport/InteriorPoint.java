package org.plumbline.solver.transport;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the linear program restricted to the candidate routes by Mehrotra's primal-dual
 * predictor-corrector method, to a relative complementarity of 1e-9 or until its step limit.
 *
 * <p>The restricted program may be infeasible, so each target has two artificial variables with a
 * penalty cost. That keeps every dual price within the penalty of its starting value. The columns
 * are the routes, then the artificial variables for deficits, then those for surpluses. It follows
 * the weighted central path through the starting point.
 */
final class InteriorPoint {
  private static final int MOST_STEPS = 100;
  private static final double COMPLEMENTARITY_TOLERANCE = 1e-9;
  private static final double FRACTION_TO_BOUNDARY = 0.99;
  private static final double INITIAL_FLOW_FLOOR = 0.01;
  private static final double INITIAL_ARTIFICIAL = 0.001;

  @SuppressWarnings("ArrayRecordComponent")
  private record Direction(double[] primal, double[] slacks, double[] prices) {}

  private final CandidateRoutes routes;
  private final int firstDeficit;
  private final int firstSurplus;
  private final double[] primal;
  private final double[] slacks;
  private final double[] initialPrimal;
  private final double[] pathWeights;
  private final double[] prices;

  InteriorPoint(CandidateRoutes routes, double temperature, double penalty) {
    this.routes = routes;
    prices = routes.prices().clone();
    firstDeficit = routes.size();
    firstSurplus = firstDeficit + prices.length;
    slacks = new double[firstSurplus + prices.length];
    Arrays.setAll(
        slacks,
        column -> column < firstDeficit ? routes.reducedCost(column) + temperature : penalty);
    double[] shares = new double[firstDeficit];
    Arrays.setAll(
        shares,
        route ->
            StrictMath.exp(-routes.reducedCost(route) / temperature)
                + INITIAL_FLOW_FLOOR * temperature / slacks[route]);
    primal = Arrays.copyOf(Flows.inProportion(routes, shares).amounts(), slacks.length);
    Arrays.fill(
        primal, firstDeficit, primal.length, INITIAL_ARTIFICIAL * routes.problem().typicalLoad());
    initialPrimal = primal.clone();
    pathWeights = new double[primal.length];
    Arrays.setAll(pathWeights, column -> primal[column] * slacks[column]);
    for (int step = 0;
        step < MOST_STEPS && complementarity(primal, slacks) > COMPLEMENTARITY_TOLERANCE;
        step++) {
      step();
    }
  }

  double[] prices() {
    return prices;
  }

  Flows flows() {
    return new Flows(routes, Arrays.copyOf(primal, firstDeficit));
  }

  /** The flows, without those that converge to zero. */
  Flows supportFlows() {
    double[] support = new double[firstDeficit];
    Arrays.setAll(support, route -> staysPositive(route) ? primal[route] : 0);
    return new Flows(routes, support);
  }

  /**
   * Whether an artificial variable stays positive: the routes are infeasible or the penalty too
   * low.
   */
  boolean usesArtificials() {
    return IntStream.range(firstDeficit, primal.length).anyMatch(this::staysPositive);
  }

  /**
   * Tapia's indicator. Of a column's primal value and its dual slack, one converges to zero. The
   * primal value stays positive if the slack has shrunk by the larger factor.
   */
  private boolean staysPositive(int column) {
    return primal[column] / initialPrimal[column]
        > slacks[column] * initialPrimal[column] / pathWeights[column];
  }

  /** The mean complementarity, as a share of what it was at the start. */
  private double complementarity(double[] primalValues, double[] slackValues) {
    double sum = 0;
    for (int column = 0; column < pathWeights.length; column++) {
      sum += primalValues[column] * slackValues[column] / pathWeights[column];
    }
    return sum / pathWeights.length;
  }

  private void step() {
    NewtonSystem system = new NewtonSystem();
    double[] complementarityRhs = new double[primal.length];
    Arrays.setAll(complementarityRhs, column -> -slacks[column]);
    Direction predictor = system.direction(complementarityRhs);
    double current = complementarity(primal, slacks);
    double predicted =
        complementarity(
            Vectors.plusScaled(primal, stepLength(primal, predictor.primal()), predictor.primal()),
            Vectors.plusScaled(slacks, stepLength(slacks, predictor.slacks()), predictor.slacks()));
    double centringTarget = predicted * predicted * predicted / (current * current);
    Arrays.setAll(
        complementarityRhs,
        column ->
            (centringTarget * pathWeights[column]
                        - predictor.primal()[column] * predictor.slacks()[column])
                    / primal[column]
                - slacks[column]);
    Direction corrector = system.direction(complementarityRhs);
    double dualLength = FRACTION_TO_BOUNDARY * stepLength(slacks, corrector.slacks());
    Vectors.add(
        primal, FRACTION_TO_BOUNDARY * stepLength(primal, corrector.primal()), corrector.primal());
    Vectors.add(slacks, dualLength, corrector.slacks());
    Vectors.add(prices, dualLength, corrector.prices());
  }

  /** The ratio test: the longest step, up to one, that leaves no value negative. */
  private static double stepLength(double[] values, double[] direction) {
    double length = 1;
    for (int column = 0; column < values.length; column++) {
      if (values[column] + length * direction[column] < 0) {
        length = -values[column] / direction[column];
      }
    }
    return length;
  }

  private double[] received(double[] columns) {
    double[] received = new Flows(routes, columns).received();
    Arrays.setAll(
        received, row -> received[row] + columns[firstDeficit + row] - columns[firstSurplus + row]);
    return received;
  }

  /** The Newton system at the present point, factored once for both directions. */
  private final class NewtonSystem {
    private final double[] scaling = new double[primal.length];
    private final double[] primalResidual =
        Vectors.plusScaled(routes.problem().targets(), -1, received(primal));
    private final NormalEquations normalEquations = new NormalEquations(routes, scaling);
    private final Cholesky factors;

    NewtonSystem() {
      Arrays.setAll(scaling, column -> primal[column] / slacks[column]);
      double[] diagonal = new double[prices.length];
      Arrays.setAll(diagonal, row -> scaling[firstDeficit + row] + scaling[firstSurplus + row]);
      factors = normalEquations.factor(diagonal, 0);
    }

    /**
     * The Newton direction that removes the primal residual and, in each column, satisfies Δslack +
     * Δprimal / scaling = {@code complementarityRhs}.
     */
    Direction direction(double[] complementarityRhs) {
      double[] priceStep =
          factors.solve(
              Vectors.plusScaled(primalResidual, -1, received(primalChange(complementarityRhs))));
      double[] costDecrease =
          Arrays.copyOf(normalEquations.costDecrease(priceStep), complementarityRhs.length);
      for (int row = 0; row < prices.length; row++) {
        costDecrease[firstDeficit + row] = priceStep[row];
        costDecrease[firstSurplus + row] = -priceStep[row];
      }
      Vectors.add(costDecrease, 1, complementarityRhs);
      double[] primalStep = primalChange(costDecrease);
      double[] slackStep = new double[complementarityRhs.length];
      Arrays.setAll(
          slackStep, column -> complementarityRhs[column] - primalStep[column] / scaling[column]);
      return new Direction(primalStep, slackStep, priceStep);
    }

    private double[] primalChange(double[] costDecrease) {
      double[] change =
          Arrays.copyOf(normalEquations.flowChange(costDecrease), costDecrease.length);
      for (int column = firstDeficit; column < change.length; column++) {
        change[column] = scaling[column] * costDecrease[column];
      }
      return change;
    }
  }
}
