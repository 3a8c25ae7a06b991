package org.plumbline.search;

import java.util.List;
import org.plumbline.model.Assignment;

/**
 * A cold walk that collects the best parts of other plans.
 *
 * <p>Annealing a large map freezes each neighbourhood in a state of its own, and hardly ever all of
 * them in their best at once. So a hot <em>scout</em> is melted and cooled again and again, and
 * whatever it does better in one place is grafted on here, where nothing melts.
 */
final class EliteSolution {
  /** The scout's last peak, and the keeper's own temperature, as shares of the first peak. */
  private static final double LAST_PEAK = 0.17;

  private static final double COLD = 0.005;

  /** How much of its peak temperature the scout has left at the end of a cycle. */
  private static final double TROUGH = 0.12;

  private static final double OWN_SHARE = 0.1;
  private static final int STEPS_BETWEEN_GRAFTS_PER_MOVED_UNIT = 25;
  private static final int BLENDING_EPOCHS = 400;
  private static final int BLENDING_EPOCHS_PER_GRAFT = 10;

  private final Annealer annealer;
  private final PartitionCrossover crossover;
  private final BudgetPrices prices;
  private final double typicalGain;
  private final double hottest;
  private final long stepsBetweenGrafts;

  EliteSolution(Limits limits, Annealer annealer, double typicalGain, double hottest) {
    this.hottest = hottest;
    this.annealer = annealer;
    this.typicalGain = typicalGain;
    crossover = new PartitionCrossover(limits, annealer.walk());
    prices = new BudgetPrices(annealer.walk().draft().ledger(), typicalGain);
    stepsBetweenGrafts = (long) STEPS_BETWEEN_GRAFTS_PER_MOVED_UNIT * limits.movedUnits();
  }

  /** Sends the scout through so many cycles of melting and cooling, in about so many steps. */
  void follow(Annealer scout, long steps, int cycles) {
    WorkingPlan found = scout.walk().draft();
    BudgetPrices scoutPrices = new BudgetPrices(found.ledger(), typicalGain);
    int epochs = Annealer.EPOCHS / cycles;
    double stride = (double) steps / cycles / epochs;
    double sinceGraft = 0;
    for (int cycle = 0; cycle < cycles; cycle++) {
      double peak = Annealer.between(hottest, LAST_PEAK * hottest, (cycle + 0.5) / cycles);
      for (int epoch = 1; epoch <= epochs; epoch++) {
        double temperature = Annealer.between(peak, TROUGH * peak, (double) epoch / epochs);
        scout.wander((1 - OWN_SHARE) * stride, temperature, scoutPrices);
        scoutPrices.adjust(1);
        sinceGraft += stride;
        if (sinceGraft >= stepsBetweenGrafts || epoch == epochs) {
          crossover.graft(found::district, prices);
          sinceGraft = 0;
        }
        settle(OWN_SHARE * stride);
      }
    }
  }

  /**
   * Grafts from each of the plans in turn, many times over, since prices and its own plan change.
   */
  void blend(List<Assignment> donors, long steps) {
    for (int epoch = 0; epoch < BLENDING_EPOCHS; epoch++) {
      if (epoch % BLENDING_EPOCHS_PER_GRAFT == 0) {
        crossover.graft(
            donors.get(epoch / BLENDING_EPOCHS_PER_GRAFT % donors.size())::district, prices);
      }
      settle((double) steps / BLENDING_EPOCHS);
    }
  }

  private void settle(double steps) {
    annealer.wander(steps, COLD * hottest, prices);
    prices.adjust(1);
  }
}
