package org.plumbline.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Takes from another plan the parts where it does better (partition crossover).
 *
 * <p>The differences between two plans fall into parts that share no district. Taking one leaves
 * each district wholly as one of the plans has it, and so within its own limits. Where districts
 * are few, the differences are all one part, and the better plan is taken whole.
 */
final class PartitionCrossover {
  private final SearchState state;
  private final WorkingPlan plan;
  private final int units;
  private final int[] leader;

  PartitionCrossover(Limits limits, SearchState state) {
    this.state = state;
    plan = state.draft();
    units = limits.units().count();
    leader = new int[limits.districts()];
  }

  /** {@code donor} gives each unit's district in a plan that keeps the limits. */
  void graft(IntUnaryOperator donor, BudgetPrices prices) {
    Objective objective = state.objective();
    for (List<Integer> part : differences(donor)) {
      double before = objective.guide();
      part.forEach(unit -> plan.move(unit, donor.applyAsInt(unit)));
      if (state.attempt()) {
        state.conclude(objective.guide() + prices.charge() < before);
      }
    }
  }

  private Collection<List<Integer>> differences(IntUnaryOperator donor) {
    int[] differing =
        IntStream.range(0, units)
            .filter(unit -> plan.district(unit) != donor.applyAsInt(unit))
            .toArray();
    Arrays.setAll(leader, district -> district);
    for (int unit : differing) {
      int joined = root(donor.applyAsInt(unit));
      leader[root(plan.district(unit))] = joined;
    }
    return Arrays.stream(differing)
        .boxed()
        .collect(
            Collectors.groupingBy(
                unit -> root(plan.district(unit)), TreeMap::new, Collectors.toList()))
        .values();
  }

  private int root(int district) {
    int root = district;
    while (leader[root] != root) {
      leader[root] = leader[leader[root]];
      root = leader[root];
    }
    return root;
  }
}
