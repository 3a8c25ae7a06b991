package org.plumbline.search;

/**
 * An adaptive penalty for using each {@link Budget}. Under a cap alone, the search would spend a
 * budget on the first gains that it met. So a price rises while its budget is nearly used up, and
 * falls while there is room.
 */
final class BudgetPrices {
  /** The share of a budget that is held back when the search begins. */
  private static final double RESERVE = 0.03;

  private static final double STEP = 1.03;

  /** The range of a price and its first value, as multiples of its break-even price. */
  private static final double LOWEST = 1e-3;

  private static final double HIGHEST = 100;
  private static final double FIRST = 0.1;

  private final BudgetUsage usage;
  private final double mostUnitsMoved;
  private final double[] prices;

  /** The price at which a typical move's use of the budget costs what the move gains. */
  private final double[] breakEven;

  BudgetPrices(WorkingPlan plan, double typicalGain) {
    usage = plan.budgets();
    mostUnitsMoved = plan.problem().mostUnitsMoved();
    prices = new double[usage.count()];
    breakEven = new double[prices.length];
    for (int budget = 0; budget < prices.length; budget++) {
      double cap = usage.cap(budget);
      breakEven[budget] = cap > 0 ? typicalGain * mostUnitsMoved / cap : 0;
      prices[budget] = FIRST * breakEven[budget];
    }
  }

  /** What the pending moves pay; negative when they give more back. */
  double charge() {
    return usage.charge(prices);
  }

  /** {@code remaining} is the share of the search still to come. The reserve shrinks with it. */
  void adjust(double remaining) {
    double reserve = Math.max(RESERVE * remaining, 0.5 / mostUnitsMoved);
    for (int budget = 0; budget < prices.length; budget++) {
      boolean scarce = usage.used(budget) > (1 - reserve) * usage.cap(budget);
      double price = scarce ? prices[budget] * STEP : prices[budget] / STEP;
      prices[budget] =
          Math.max(LOWEST * breakEven[budget], Math.min(HIGHEST * breakEven[budget], price));
    }
  }
}
