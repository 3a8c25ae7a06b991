package org.plumbline.solver.transport;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves the linear program over a shortlist by Mehrotra's predictor-corrector method.
 *
 * <p>The shortlist may allow no plan, so each target can be missed either way, at a fine. That
 * holds every price within the fine of where it began. The columns are the routes, then the misses
 * below each target, then those above. The path followed is the weighted one through the starting
 * point.
 */
final class InteriorPoint {
  private static final int MOST_STEPS = 100;
  private static final double CONVERGED = 1e-9;
  private static final double TO_BOUNDARY = 0.99;
  private static final double LEAST_START = 0.01;
  private static final double FIRST_MISS = 0.001;

  @SuppressWarnings("ArrayRecordComponent")
  private record Direction(double[] amounts, double[] slacks, double[] prices) {}

  private final CandidateRoutes routes;
  private final int below;
  private final int above;
  private final double[] amounts;
  private final double[] slacks;
  private final double[] startingAmounts;
  private final double[] weights;
  private final double[] prices;

  InteriorPoint(CandidateRoutes routes, double temperature, double fine) {
    this.routes = routes;
    prices = routes.prices().clone();
    below = routes.size();
    above = below + prices.length;
    slacks = new double[above + prices.length];
    Arrays.setAll(slacks, column -> column < below ? routes.excess(column) + temperature : fine);
    double[] shares = new double[below];
    Arrays.setAll(
        shares,
        route ->
            StrictMath.exp(-routes.excess(route) / temperature)
                + LEAST_START * temperature / slacks[route]);
    amounts = Arrays.copyOf(Flows.inProportion(routes, shares).amounts(), slacks.length);
    Arrays.fill(amounts, below, amounts.length, FIRST_MISS * routes.problem().typicalLoad());
    startingAmounts = amounts.clone();
    weights = new double[amounts.length];
    Arrays.setAll(weights, column -> amounts[column] * slacks[column]);
    for (int step = 0; step < MOST_STEPS && remaining(amounts, slacks) > CONVERGED; step++) {
      step();
    }
  }

  double[] prices() {
    return prices;
  }

  Flows flows() {
    return new Flows(routes, Arrays.copyOf(amounts, below));
  }

  /** The flows, without those that were on their way to zero. */
  Flows lastingFlows() {
    double[] lasting = new double[below];
    Arrays.setAll(lasting, route -> lasts(route) ? amounts[route] : 0);
    return new Flows(routes, lasting);
  }

  /** Whether some target is missed, because the routes cannot meet it or the fine is too low. */
  boolean paysFines() {
    return IntStream.range(below, amounts.length).anyMatch(this::lasts);
  }

  /** Each column's amount or its slack tends to zero. It lasts if the slack has fallen further. */
  private boolean lasts(int column) {
    return amounts[column] / startingAmounts[column]
        > slacks[column] * startingAmounts[column] / weights[column];
  }

  /** The mean complementarity, as a share of what it was at the start. */
  private double remaining(double[] someAmounts, double[] someSlacks) {
    double sum = 0;
    for (int column = 0; column < weights.length; column++) {
      sum += someAmounts[column] * someSlacks[column] / weights[column];
    }
    return sum / weights.length;
  }

  private void step() {
    Linearisation system = new Linearisation();
    double[] pull = new double[amounts.length];
    Arrays.setAll(pull, column -> -slacks[column]);
    Direction predictor = system.direction(pull);
    double now = remaining(amounts, slacks);
    double predicted =
        remaining(
            Vectors.along(amounts, room(amounts, predictor.amounts()), predictor.amounts()),
            Vectors.along(slacks, room(slacks, predictor.slacks()), predictor.slacks()));
    double aim = predicted * predicted * predicted / (now * now);
    Arrays.setAll(
        pull,
        column ->
            (aim * weights[column] - predictor.amounts()[column] * predictor.slacks()[column])
                    / amounts[column]
                - slacks[column]);
    Direction corrector = system.direction(pull);
    double dualLength = TO_BOUNDARY * room(slacks, corrector.slacks());
    Vectors.add(amounts, TO_BOUNDARY * room(amounts, corrector.amounts()), corrector.amounts());
    Vectors.add(slacks, dualLength, corrector.slacks());
    Vectors.add(prices, dualLength, corrector.prices());
  }

  /** The longest step, up to one, that leaves no value negative. */
  private static double room(double[] values, double[] direction) {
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
    Arrays.setAll(received, row -> received[row] + columns[below + row] - columns[above + row]);
    return received;
  }

  /** The Newton system at the present point, factored once for both directions. */
  private final class Linearisation {
    private final double[] conductances = new double[amounts.length];
    private final double[] shortfall =
        Vectors.along(routes.problem().targets(), -1, received(amounts));
    private final NormalEquations normalEquations = new NormalEquations(routes, conductances);
    private final Cholesky factors;

    Linearisation() {
      Arrays.setAll(conductances, column -> amounts[column] / slacks[column]);
      double[] damping = new double[prices.length];
      Arrays.setAll(damping, row -> conductances[below + row] + conductances[above + row]);
      factors = normalEquations.factor(damping, 0);
    }

    /**
     * Meets the targets while each slack's change, plus its amount's over its conductance, is the
     * pull.
     */
    Direction direction(double[] pull) {
      double[] priceChange = factors.solve(Vectors.along(shortfall, -1, received(shift(pull))));
      double[] appeal = Arrays.copyOf(normalEquations.appeal(priceChange), pull.length);
      for (int row = 0; row < prices.length; row++) {
        appeal[below + row] = priceChange[row];
        appeal[above + row] = -priceChange[row];
      }
      Vectors.add(appeal, 1, pull);
      double[] amountChange = shift(appeal);
      double[] slackChange = new double[pull.length];
      Arrays.setAll(
          slackChange, column -> pull[column] - amountChange[column] / conductances[column]);
      return new Direction(amountChange, slackChange, priceChange);
    }

    private double[] shift(double[] appeal) {
      double[] shift = Arrays.copyOf(normalEquations.shift(appeal), appeal.length);
      for (int column = below; column < shift.length; column++) {
        shift[column] = conductances[column] * appeal[column];
      }
      return shift;
    }
  }
}
