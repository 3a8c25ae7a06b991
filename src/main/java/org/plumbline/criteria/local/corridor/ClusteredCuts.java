package org.plumbline.criteria.local.corridor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.DeviationRules;

/**
 * Builds the almost balanced partition of Agarwal, Ko, Munagala and Taylor (Theorems 6 to 8), for
 * sides that live in long runs.
 *
 * <p>A run is a sequence of units that one side wins, and is long from 2σ people. Each run is cut
 * into districts of allowed size. The remainder of a long run is filled up from the units that
 * follow it, and the remainder of a short one stands alone. With one person a unit, the result is
 * fair. With mixed or unequal units it may not be, so callers must check.
 */
final class ClusteredCuts {
  private static final double LONG_RUN = 2;

  private final IntervalQueries intervals;

  /** The positions where runs begin, and last the finish. */
  private final List<Integer> runs = new ArrayList<>();

  ClusteredCuts(IntervalQueries intervals) {
    this.intervals = intervals;
    int length = intervals.segment().length();
    int side = -1;
    for (int position = 0; position < length; position++) {
      if (intervals.people(position, position + 1) > 0 && sideAt(position) != side) {
        runs.add(side < 0 ? 0 : position);
        side = sideAt(position);
      }
    }
    if (runs.isEmpty()) {
      runs.add(0);
    }
    if (intervals.segment().isRing()
        && runs.size() > 1
        && intervals.winner(0, runs.get(1)) == side) {
      runs.remove(0); // The last run goes on past position zero.
    }
    runs.add(runs.get(0) + length);
  }

  private int sideAt(int position) {
    return intervals.winner(position, position + 1);
  }

  private boolean isLong(int run) {
    double people = intervals.people(runs.get(run), runs.get(run + 1));
    return !DeviationRules.exceeds(LONG_RUN * intervals.rules().idealSize(), people);
  }

  double peopleInLongRuns() {
    return IntStream.range(0, runs.size() - 1)
        .filter(this::isLong)
        .mapToDouble(run -> intervals.people(runs.get(run), runs.get(run + 1)))
        .sum();
  }

  List<Integer> cuts() {
    int finish = runs.get(runs.size() - 1);
    Set<Integer> cuts = new TreeSet<>();
    int next = runs.get(0);
    for (int run = 0; run < runs.size() - 1; run++) {
      int runEnd = runs.get(run + 1);
      if (next < runEnd) {
        List<Integer> within = new EvenCuts(intervals, next, runEnd).furthest();
        cuts.addAll(within);
        int rest = within.get(within.size() - 1);
        int filled = intervals.firstEnd(rest);
        next = rest < runEnd && isLong(run) && filled <= finish ? filled : runEnd;
      }
    }
    cuts.add(finish);
    return List.copyOf(cuts);
  }
}
