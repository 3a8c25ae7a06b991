package org.plumbline.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Turns each merger so that the smaller district joins the larger. The figure seldom depends on
 * which name survives, so the search is as likely to hand a city to a hamlet as the reverse.
 */
final class MergerOrientation {
  private final SearchState state;
  private final WorkingPlan plan;
  private final ReferencePlan reference;

  MergerOrientation(SearchState state) {
    this.state = state;
    plan = state.plan();
    reference = plan.problem().reference();
  }

  /** Gives a district the name of one that it absorbed, if that moves fewer and costs nothing. */
  void orient() {
    Map<Integer, List<Integer>> unitsOf =
        reference
            .assignment()
            .placed()
            .boxed()
            .collect(Collectors.groupingBy(plan::district, TreeMap::new, Collectors.toList()));
    for (List<Integer> units : unitsOf.values()) {
      for (int absorbed : units.stream().map(plan::home).distinct().toList()) {
        if (plan.isEmpty(absorbed)
            && peopleFrom(absorbed, units) > peopleFrom(plan.district(units.get(0)), units)) {
          rename(units, absorbed);
        }
      }
    }
  }

  private double peopleFrom(int home, List<Integer> units) {
    return units.stream()
        .filter(unit -> plan.home(unit) == home)
        .mapToDouble(reference.people()::of)
        .sum();
  }

  private void rename(List<Integer> units, int district) {
    if (units.stream().allMatch(unit -> plan.mayMove(unit, district))) {
      double before = state.objective().cost();
      units.forEach(unit -> plan.move(unit, district));
      if (state.attempt()) {
        state.conclude(!Costs.isLower(before, state.objective().cost()));
      }
    }
  }
}
