package org.plumbline.search;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;

/**
 * Undoes the moves that add nothing. It sends home each moved unit alone, then all that crossed
 * between the same two districts, then all that entered or left one district, wherever that keeps
 * the limits and costs nothing. It repeats until nothing more can go.
 */
final class Pruner {
  private final Walk walk;
  private final Draft draft;
  private final int units;
  private final double cost;

  Pruner(Walk walk, int units) {
    this.walk = walk;
    this.units = units;
    draft = walk.draft();
    cost = walk.objective().cost();
  }

  Assignment prune() {
    boolean shrank = true;
    while (shrank) {
      shrank =
          sendHomeBy(unit -> unit)
              || sendHomeBy(this::border)
              || sendHomeBy(draft::home)
              || sendHomeBy(draft::district);
    }
    return draft.toAssignment();
  }

  private long border(int unit) {
    long lower = Math.min(draft.home(unit), draft.district(unit));
    return lower << Integer.SIZE | Math.max(draft.home(unit), draft.district(unit));
  }

  private boolean sendHomeBy(ToLongFunction<Integer> key) {
    Map<Long, List<Integer>> batches =
        IntStream.range(0, units)
            .filter(unit -> draft.district(unit) != draft.home(unit))
            .boxed()
            .collect(Collectors.groupingBy(key::applyAsLong, TreeMap::new, Collectors.toList()));
    boolean shrank = false;
    for (List<Integer> batch : batches.values()) {
      double before = Math.min(cost, walk.objective().cost());
      batch.forEach(unit -> draft.move(unit, draft.home(unit)));
      shrank |= walk.attempt() && walk.conclude(!Costs.isLower(before, walk.objective().cost()));
    }
    return shrank;
  }
}
