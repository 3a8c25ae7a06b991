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
  private static final double HOTTEST = 0.5;
  private static final double COLDEST = 0.02;
  private static final int EPOCHS = 2000;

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

  Annealer(Limits limits, Walk walk, Tactics tactics, SplittableRandom random) {
    this.walk = walk;
    this.tactics = tactics;
    this.random = random;
    objective = walk.objective();
    moves = new Moves(walk, limits.neighbours(), random);
    mergeAndSplit = limits.equalSizes() ? new MergeAndSplit(limits, walk, random) : null;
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

  void anneal(long steps, double typicalGain) {
    Prices prices = new Prices(walk.draft().ledger(), typicalGain);
    long step = 0;
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      double done = (double) epoch / EPOCHS;
      double temperature =
          typicalGain * tactics.heat() * HOTTEST * StrictMath.pow(COLDEST / HOTTEST, done);
      step += wander(steps * epoch / EPOCHS - step, temperature, prices);
      prices.adjust(1 - done);
    }
  }

  /** Takes about so many steps at one temperature, and returns how many. */
  private long wander(long steps, double temperature, Prices prices) {
    double current = objective.guide();
    long step = 0;
    while (step < steps) {
      step += propose();
      if (walk.attempt()) {
        double guide = objective.guide();
        double loss = (guide - current + prices.charge()) / temperature;
        boolean wanted =
            loss <= 0 || (loss < HOPELESS && random.nextDouble() < StrictMath.exp(-loss));
        current = walk.conclude(wanted) ? guide : current;
      }
    }
    return step;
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
