package org.plumbline.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.plumbline.model.Assignment;

/**
 * Undoes the moves that add nothing. It sends home each moved unit alone, then all that crossed
 * between the same two districts, then all that entered or left one district, wherever that keeps
 * the constraints and costs nothing. It repeats until nothing more can go.
 */
final class MovePruner {
  private final SearchState state;
  private final WorkingPlan plan;
  private final double cost;

  MovePruner(SearchState state) {
    this.state = state;
    plan = state.plan();
    cost = state.objective().cost();
  }

  Assignment prune() {
    boolean shrank = true;
    while (shrank) {
      shrank =
          sendHomeBy(unit -> unit)
              || sendHomeBy(this::borderCrossed)
              || sendHomeBy(plan::home)
              || sendHomeBy(plan::district);
    }
    return plan.toAssignment();
  }

  private long borderCrossed(int unit) {
    long lower = Math.min(plan.home(unit), plan.district(unit));
    return lower << Integer.SIZE | Math.max(plan.home(unit), plan.district(unit));
  }

  private boolean sendHomeBy(ToLongFunction<Integer> key) {
    Map<Long, List<Integer>> batches =
        plan.movedUnits()
            .filter(unit -> plan.mayMove(unit, plan.home(unit)))
            .boxed()
            .collect(Collectors.groupingBy(key::applyAsLong, TreeMap::new, Collectors.toList()));
    boolean shrank = false;
    for (List<Integer> batch : batches.values()) {
      double before = Math.min(cost, state.objective().cost());
      batch.forEach(unit -> plan.move(unit, plan.home(unit)));
      shrank |= state.attempt() && state.conclude(!Costs.isLower(before, state.objective().cost()));
    }
    return shrank;
  }
}
