package org.plumbline.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing within the limits: every plan that it passes through keeps them all.
 *
 * <p>It is a heuristic, and proves nothing. Its temperatures and prices are multiples of what a
 * move typically gains, which a short descent measures first, so it needs no setting for a study.
 */
final class Annealer {
  /** How often in one annealing the temperature and the prices change. */
  static final int EPOCHS = 2000;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.04;

  /** Where a descent gains little or nothing, this share of a move's mean loss sets the scale. */
  private static final double LOSS_SHARE = 0.25;

  /** A change that loses more temperatures than this has no chance worth working out. */
  private static final double HOPELESS = 16;

  private final SearchState state;
  private final Objective objective;
  private final SearchParameters parameters;
  private final SplittableRandom random;
  private final EjectionChainMoves ejectionChainMoves;
  private final @Nullable RecombinationMoves recombination;
  private double stepsOwed;

  Annealer(Limits limits, SearchState state, SearchParameters parameters, SplittableRandom random) {
    this.state = state;
    this.parameters = parameters;
    this.random = random;
    objective = state.objective();
    ejectionChainMoves = new EjectionChainMoves(state, limits.neighbours(), random);
    recombination = limits.equalSizes() ? new RecombinationMoves(limits, state, random) : null;
  }

  SearchState walk() {
    return state;
  }

  /** Descends on the guide, and returns the gain for each unit moved; zero if the guide is flat. */
  double measureTypicalGain(long steps) {
    double start = objective.guide();
    double current = start;
    double losses = 0;
    long losers = 0;
    for (long step = 0; step < steps; ) {
      step += propose();
      if (state.attempt()) {
        double guide = objective.guide();
        if (Costs.isLower(current, guide)) {
          losses += guide - current;
          losers++;
        }
        current = state.conclude(Costs.isLower(guide, current)) ? guide : current;
      }
    }
    double moved = state.draft().ledger().used(BudgetUsage.UNITS);
    return Math.max(
        (start - current) / Math.max(1, moved), LOSS_SHARE * losses / Math.max(1, losers));
  }

  void anneal(double steps, double typicalGain, double hottest) {
    BudgetPrices prices = new BudgetPrices(state.draft().ledger(), typicalGain);
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      double done = (double) epoch / EPOCHS;
      wander(steps / EPOCHS, between(hottest, COOLING * hottest, done), prices);
      prices.adjust(1 - done);
    }
  }

  /** So far along the way from one temperature to another, falling by equal factors. */
  static double between(double first, double last, double done) {
    return first * StrictMath.pow(last / first, done);
  }

  /** Takes so many steps at one temperature. Any more or fewer are made up for the next time. */
  void wander(double steps, double temperature, BudgetPrices prices) {
    double current = objective.guide();
    for (stepsOwed += steps; stepsOwed > 0; ) {
      stepsOwed -= propose();
      if (state.attempt()) {
        double guide = objective.guide();
        double loss = (guide - current + prices.charge()) / temperature;
        boolean wanted =
            loss <= 0 || (loss < HOPELESS && random.nextDouble() < StrictMath.exp(-loss));
        current = state.conclude(wanted) ? guide : current;
      }
    }
  }

  /** Takes only what lowers the cost itself, free of prices, to use up what is left. */
  void descend(long steps) {
    double current = objective.cost();
    for (long step = 0; step < steps; ) {
      step += propose();
      if (state.attempt()) {
        double cost = objective.cost();
        current = state.conclude(Costs.isLower(cost, current)) ? cost : current;
      }
    }
  }

  /** Returns how many steps the proposal counts as. */
  private int propose() {
    if (recombination != null && random.nextDouble() < parameters.mergeAndSplit()) {
      return 1 + recombination.propose();
    }
    ejectionChainMoves.propose();
    return 1;
  }
}
