package org.plumbline.search;

import java.util.List;

/** How much of each {@link Budget} a working plan has used. */
final class BudgetUsage {
  private final Budget[] budgets;
  private final StatefulBudget[] stateful;
  private final double[] caps;
  private final double[] used;
  private final double[] committed;

  BudgetUsage(List<Budget> budgets) {
    this.budgets = budgets.toArray(Budget[]::new);
    stateful =
        budgets.stream().filter(StatefulBudget.class::isInstance).toArray(StatefulBudget[]::new);
    caps = budgets.stream().mapToDouble(Budget::cap).toArray();
    used = new double[caps.length];
    committed = new double[caps.length];
  }

  int count() {
    return caps.length;
  }

  void add(int unit, int from, int to) {
    for (int budget = 0; budget < budgets.length; budget++) {
      used[budget] += budgets[budget].use(unit, from, to);
    }
  }

  /** Takes back one move, of which {@link #rollBack} then restores the sums. */
  void undo(int unit, int from, int to) {
    for (StatefulBudget budget : stateful) {
      budget.undo(unit, from, to);
    }
  }

  void commit() {
    System.arraycopy(used, 0, committed, 0, used.length);
  }

  void rollBack() {
    System.arraycopy(committed, 0, used, 0, used.length);
  }

  double used(int budget) {
    return used[budget];
  }

  double cap(int budget) {
    return caps[budget];
  }

  boolean isExceeded() {
    for (int budget = 0; budget < caps.length; budget++) {
      if (used[budget] > caps[budget]) {
        return true;
      }
    }
    return false;
  }

  /** What the moves since the last commit cost, at a price for each budget. */
  double charge(double[] prices) {
    double charge = 0;
    for (int budget = 0; budget < used.length; budget++) {
      charge += prices[budget] * (used[budget] - committed[budget]);
    }
    return charge;
  }
}
