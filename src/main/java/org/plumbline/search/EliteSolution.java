package org.plumbline.search;

import java.util.List;
import org.plumbline.model.Assignment;

/**
 * A plan that gathers the best parts of other plans by {@link PartitionCrossover}, and is annealed
 * only at a temperature too low to undo them. It is a heuristic.
 *
 * <p>Annealing a large map leaves each neighbourhood in a local optimum of its own, and hardly ever
 * all of them in their best at once. So a second plan, the explorer, is reheated and cooled many
 * times, and wherever it does better this one takes its districts.
 */
final class EliteSolution {
  /** The explorer's last peak, and this plan's own temperature, as shares of the first peak. */
  private static final double LAST_PEAK = 0.17;

  private static final double OWN_TEMPERATURE = 0.005;

  /** The share of its peak temperature at which the explorer ends a cycle. */
  private static final double TROUGH = 0.12;

  private static final double OWN_SHARE_OF_STEPS = 0.1;
  private static final int STEPS_BETWEEN_CROSSOVERS_PER_MOVED_UNIT = 25;
  private static final int COMBINING_EPOCHS = 400;
  private static final int EPOCHS_PER_DONOR = 10;

  private final Annealer annealer;
  private final PartitionCrossover crossover;
  private final BudgetPrices prices;
  private final double typicalGain;
  private final double hottest;
  private final long stepsBetweenCrossovers;

  EliteSolution(Annealer annealer, double typicalGain, double hottest) {
    this.hottest = hottest;
    this.annealer = annealer;
    this.typicalGain = typicalGain;
    WorkingPlan plan = annealer.state().plan();
    crossover = new PartitionCrossover(annealer.state());
    prices = new BudgetPrices(plan, typicalGain);
    stepsBetweenCrossovers =
        (long) STEPS_BETWEEN_CROSSOVERS_PER_MOVED_UNIT * plan.problem().mostUnitsMoved();
  }

  /** Reheats and cools the explorer so many times, in about so many steps. */
  void explore(Annealer explorer, long steps, int cycles) {
    WorkingPlan explored = explorer.state().plan();
    BudgetPrices explorerPrices = new BudgetPrices(explored, typicalGain);
    int epochs = Annealer.EPOCHS / cycles;
    double epochSteps = (double) steps / cycles / epochs;
    double sinceCrossover = 0;
    for (int cycle = 0; cycle < cycles; cycle++) {
      double peak = Annealer.geometric(hottest, LAST_PEAK * hottest, (cycle + 0.5) / cycles);
      for (int epoch = 1; epoch <= epochs; epoch++) {
        double temperature = Annealer.geometric(peak, TROUGH * peak, (double) epoch / epochs);
        explorer.metropolis((1 - OWN_SHARE_OF_STEPS) * epochSteps, temperature, explorerPrices);
        explorerPrices.adjust(1);
        sinceCrossover += epochSteps;
        if (sinceCrossover >= stepsBetweenCrossovers || epoch == epochs) {
          crossover.takeBetterParts(explored::district, prices);
          sinceCrossover = 0;
        }
        annealCold(OWN_SHARE_OF_STEPS * epochSteps);
      }
    }
  }

  /** Crosses with each donor in turn, many times over, since the prices and this plan change. */
  void combine(List<Assignment> donors, long steps) {
    for (int epoch = 0; epoch < COMBINING_EPOCHS; epoch++) {
      if (epoch % EPOCHS_PER_DONOR == 0) {
        crossover.takeBetterParts(
            donors.get(epoch / EPOCHS_PER_DONOR % donors.size())::district, prices);
      }
      annealCold((double) steps / COMBINING_EPOCHS);
    }
  }

  private void annealCold(double steps) {
    annealer.metropolis(steps, OWN_TEMPERATURE * hottest, prices);
    prices.adjust(1);
  }
}
