package org.plumbline.search;

import java.util.SplittableRandom;
import org.plumbline.model.Assignment;

/**
 * Simulated annealing over feasible plans, with geometric cooling. It is a heuristic.
 *
 * <p>Its temperatures and prices are multiples of what a move typically gains, which a short
 * descent measures first, so it needs no setting for a study.
 */
final class Annealer {
  /** How often in one annealing the temperature and the prices change. */
  static final int EPOCHS = 2000;

  /** The last temperature, as a share of the first. */
  private static final double COOLING = 0.04;

  /** Where a descent gains little or nothing, this share of a move's mean loss sets the scale. */
  private static final double LOSS_SHARE = 0.25;

  /** A loss of more temperatures than this is refused without drawing a random number. */
  private static final double LARGEST_LOSS = 16;

  private final SearchState state;
  private final Objective objective;
  private final SplittableRandom random;
  private final GeneratorSequence generators;
  private double stepsLeft;

  Annealer(SearchState state, SearchParameters parameters, SplittableRandom random) {
    this.state = state;
    this.random = random;
    objective = state.objective();
    generators = new GeneratorSequence(state.plan(), state.frontier(), parameters, random);
  }

  SearchState state() {
    return state;
  }

  /** Descends on the surrogate, and returns the gain for each unit moved; zero if it is flat. */
  double measureTypicalGain(long steps) {
    Assignment first = state.plan().toAssignment();
    double start = objective.surrogate();
    double current = start;
    double losses = 0;
    long losingMoves = 0;
    for (long step = 0; step < steps; ) {
      step += generators.propose();
      if (state.attempt()) {
        double next = objective.surrogate();
        if (Costs.isLower(current, next)) {
          losses += next - current;
          losingMoves++;
        }
        current = state.conclude(Costs.isLower(next, current)) ? next : current;
      }
    }
    long moved =
        first.placed().filter(unit -> state.plan().district(unit) != first.district(unit)).count();
    return Math.max(
        (start - current) / Math.max(1, moved), LOSS_SHARE * losses / Math.max(1, losingMoves));
  }

  void anneal(double steps, double typicalGain, double hottest) {
    BudgetPrices prices = new BudgetPrices(state.plan(), typicalGain);
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      double done = (double) epoch / EPOCHS;
      metropolis(steps / EPOCHS, geometric(hottest, COOLING * hottest, done), prices);
      prices.adjust(1 - done);
    }
  }

  /** Geometric interpolation: {@code first} when nothing is done, and {@code last} when all is. */
  static double geometric(double first, double last, double done) {
    return first * StrictMath.pow(last / first, done);
  }

  /** The Metropolis rule, for a loss that has been divided by the temperature. */
  static boolean accepts(double loss, SplittableRandom random) {
    return loss <= 0 || (loss < LARGEST_LOSS && random.nextDouble() < StrictMath.exp(-loss));
  }

  /** Takes so many steps at one temperature. Steps beyond that are deducted from the next call. */
  void metropolis(double steps, double temperature, BudgetPrices prices) {
    double current = objective.surrogate();
    for (stepsLeft += steps; stepsLeft > 0; ) {
      stepsLeft -= generators.propose();
      if (state.attempt()) {
        double next = objective.surrogate();
        double loss = (next - current + prices.charge()) / temperature;
        current = state.conclude(accepts(loss, random)) ? next : current;
      }
    }
  }

  /**
   * Takes only moves that lower the cost itself, at no price, to use what the budgets have left.
   */
  void descend(long steps) {
    double current = objective.cost();
    for (long step = 0; step < steps; ) {
      step += generators.propose();
      if (state.attempt()) {
        double cost = objective.cost();
        current = state.conclude(Costs.isLower(cost, current)) ? cost : current;
      }
    }
  }
}
