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

  private final Walk walk;
  private final Objective objective;
  private final Tactics tactics;
  private final SplittableRandom random;
  private final Moves moves;
  private final @Nullable MergeAndSplit mergeAndSplit;
  private double stepsOwed;

  Annealer(Limits limits, Walk walk, Tactics tactics, SplittableRandom random) {
    this.walk = walk;
    this.tactics = tactics;
    this.random = random;
    objective = walk.objective();
    moves = new Moves(walk, limits.neighbours(), random);
    mergeAndSplit = limits.equalSizes() ? new MergeAndSplit(limits, walk, random) : null;
  }

  Walk walk() {
    return walk;
  }

  /** Descends on the guide, and returns the gain for each unit moved; zero if the guide is flat. */
  double measureTypicalGain(long steps) {
    double start = objective.guide();
    double current = start;
    double losses = 0;
    long losers = 0;
    for (long step = 0; step < steps; ) {
      step += propose();
      if (walk.attempt()) {
        double guide = objective.guide();
        if (Costs.isLower(current, guide)) {
          losses += guide - current;
          losers++;
        }
        current = walk.conclude(Costs.isLower(guide, current)) ? guide : current;
      }
    }
    double moved = walk.draft().ledger().used(Ledger.UNITS);
    return Math.max(
        (start - current) / Math.max(1, moved), LOSS_SHARE * losses / Math.max(1, losers));
  }

  void anneal(double steps, double typicalGain, double hottest) {
    Prices prices = new Prices(walk.draft().ledger(), typicalGain);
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
  void wander(double steps, double temperature, Prices prices) {
    double current = objective.guide();
    for (stepsOwed += steps; stepsOwed > 0; ) {
      stepsOwed -= propose();
      if (walk.attempt()) {
        double guide = objective.guide();
        double loss = (guide - current + prices.charge()) / temperature;
        boolean wanted =
            loss <= 0 || (loss < HOPELESS && random.nextDouble() < StrictMath.exp(-loss));
        current = walk.conclude(wanted) ? guide : current;
      }
    }
  }

  /** Takes only what lowers the cost itself, free of prices, to use up what is left. */
  void descend(long steps) {
    double current = objective.cost();
    for (long step = 0; step < steps; ) {
      step += propose();
      if (walk.attempt()) {
        double cost = objective.cost();
        current = walk.conclude(Costs.isLower(cost, current)) ? cost : current;
      }
    }
  }

  /** Returns how many steps the proposal counts as. */
  private int propose() {
    if (mergeAndSplit != null && random.nextDouble() < tactics.mergeAndSplit()) {
      return 1 + mergeAndSplit.propose();
    }
    moves.propose();
    return 1;
  }
}
