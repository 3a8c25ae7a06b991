package org.plumbline.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Units;

/**
 * Turns each merger so that the smaller district joins the larger. The figure seldom cares which
 * name survives, so the search is as likely to hand a city to a hamlet as the reverse.
 */
final class MergerOrientation {
  private final SearchState state;
  private final WorkingPlan plan;
  private final Units units;

  MergerOrientation(SearchState state, Units units) {
    this.state = state;
    this.units = units;
    plan = state.draft();
  }

  /** Gives a district the name of one that it absorbed, if that moves fewer and costs nothing. */
  void orient() {
    Map<Integer, List<Integer>> membersOf =
        IntStream.range(0, units.count())
            .filter(unit -> plan.home(unit) != Assignment.UNASSIGNED)
            .boxed()
            .collect(Collectors.groupingBy(plan::district, TreeMap::new, Collectors.toList()));
    for (List<Integer> members : membersOf.values()) {
      for (int absorbed : members.stream().map(plan::home).distinct().toList()) {
        if (plan.isEmpty(absorbed)
            && peopleFrom(absorbed, members) > peopleFrom(plan.district(members.get(0)), members)) {
          rename(members, absorbed);
        }
      }
    }
  }

  private double peopleFrom(int home, List<Integer> members) {
    return members.stream()
        .filter(unit -> plan.home(unit) == home)
        .mapToDouble(units::people)
        .sum();
  }

  private void rename(List<Integer> members, int district) {
    if (members.stream().allMatch(unit -> plan.mayMove(unit, district))) {
      double before = state.objective().cost();
      members.forEach(unit -> plan.move(unit, district));
      if (state.attempt()) {
        state.conclude(!Costs.isLower(before, state.objective().cost()));
      }
    }
  }
}
