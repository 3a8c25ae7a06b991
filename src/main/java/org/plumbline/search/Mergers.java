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
final class Mergers {
  private final Walk walk;
  private final Draft draft;
  private final Units units;

  Mergers(Walk walk, Units units) {
    this.walk = walk;
    this.units = units;
    draft = walk.draft();
  }

  /** Gives a district the name of one that it absorbed, if that moves fewer and costs nothing. */
  void orient() {
    Map<Integer, List<Integer>> membersOf =
        IntStream.range(0, units.count())
            .filter(unit -> draft.home(unit) != Assignment.UNASSIGNED)
            .boxed()
            .collect(Collectors.groupingBy(draft::district, TreeMap::new, Collectors.toList()));
    for (List<Integer> members : membersOf.values()) {
      for (int absorbed : members.stream().map(draft::home).distinct().toList()) {
        if (draft.isEmpty(absorbed)
            && peopleFrom(absorbed, members)
                > peopleFrom(draft.district(members.get(0)), members)) {
          rename(members, absorbed);
        }
      }
    }
  }

  private double peopleFrom(int home, List<Integer> members) {
    return members.stream()
        .filter(unit -> draft.home(unit) == home)
        .mapToDouble(units::people)
        .sum();
  }

  private void rename(List<Integer> members, int district) {
    if (members.stream().allMatch(unit -> draft.mayMove(unit, district))) {
      double before = walk.objective().cost();
      members.forEach(unit -> draft.move(unit, district));
      if (walk.attempt()) {
        walk.conclude(!Costs.isLower(before, walk.objective().cost()));
      }
    }
  }
}
