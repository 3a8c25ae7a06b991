package org.plumbline.search;

/**
 * What a change pays for the allowances that it uses. Under a cap alone, the search would spend
 * them on the first gains that it met, and on noise. Each price therefore rises while its allowance
 * is nearly used up, and falls while there is room.
 */
final class BudgetPrices {
  private static final double RESERVE = 0.03;
  private static final double STEP = 1.03;

  /** The range of a price, in typical gains for a typical move's use. */
  private static final double LOWEST = 1e-3;

  private static final double HIGHEST = 100;
  private static final double OPENING = 0.1;

  private final BudgetUsage usage;
  private final double[] prices = new double[BudgetUsage.ALLOWANCES];
  private final double[] par = new double[prices.length];

  BudgetPrices(BudgetUsage usage, double typicalGain) {
    this.usage = usage;
    double moves = usage.cap(BudgetUsage.UNITS);
    for (int i = 0; i < prices.length; i++) {
      double cap = usage.cap(i);
      par[i] = cap > 0 ? typicalGain * moves / cap : 0;
      prices[i] = OPENING * par[i];
    }
  }

  /** What the pending change pays; negative when it gives more back. */
  double charge() {
    return usage.charge(prices);
  }

  /** {@code remaining} is the share of the search still to come. The reserve shrinks with it. */
  void adjust(double remaining) {
    double reserve = Math.max(RESERVE * remaining, 0.5 / usage.cap(BudgetUsage.UNITS));
    for (int i = 0; i < prices.length; i++) {
      boolean scarce = usage.used(i) > (1 - reserve) * usage.cap(i);
      double price = scarce ? prices[i] * STEP : prices[i] / STEP;
      prices[i] = Math.max(LOWEST * par[i], Math.min(HIGHEST * par[i], price));
    }
  }
}
