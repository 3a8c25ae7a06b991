package org.plumbline.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Takes from another plan the parts where it does better, by partition crossover (Whitley, Hains
 * and Howe).
 *
 * <p>The differences between two plans fall into components that share no district. Taking one
 * leaves each district wholly as one of the plans has it, and so within its own limits. Where
 * districts are few, there is one component, and the better plan is taken whole.
 */
final class PartitionCrossover {
  private final SearchState state;
  private final WorkingPlan plan;
  private final UnionFind linkedDistricts;

  PartitionCrossover(SearchState state) {
    this.state = state;
    plan = state.plan();
    linkedDistricts = new UnionFind(plan.districts());
  }

  /** {@code donor} gives each unit's district in a feasible plan. */
  void takeBetterParts(IntUnaryOperator donor, BudgetPrices prices) {
    Objective objective = state.objective();
    for (List<Integer> component : components(donor)) {
      double before = objective.surrogate();
      component.forEach(unit -> plan.move(unit, donor.applyAsInt(unit)));
      if (state.attempt()) {
        state.conclude(objective.surrogate() + prices.charge() < before);
      }
    }
  }

  private Collection<List<Integer>> components(IntUnaryOperator donor) {
    int[] differing =
        IntStream.range(0, plan.problem().reference().units())
            .filter(unit -> plan.district(unit) != donor.applyAsInt(unit))
            .toArray();
    linkedDistricts.reset(plan.districts());
    for (int unit : differing) {
      linkedDistricts.attach(component(unit), linkedDistricts.find(donor.applyAsInt(unit)));
    }
    return Arrays.stream(differing)
        .boxed()
        .collect(Collectors.groupingBy(this::component, TreeMap::new, Collectors.toList()))
        .values();
  }

  private int component(int unit) {
    return linkedDistricts.find(plan.district(unit));
  }
}
