package org.plumbline.criteria.local.corridor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Cuts part of a segment into as many districts of allowed size as possible, as evenly as possible,
 * by exact dynamic programming. This is the uniform partition of Agarwal, Ko, Munagala and Taylor
 * (Theorem 3), for weighted units. It ignores the sides.
 */
final class EvenCuts {
  private final int from;

  /** By distance from the start: the districts before a cut there, or -1 if it cannot be one. */
  private final int[] districts;

  private final double[] squaredSizes;
  private final int[] previous;

  EvenCuts(IntervalQueries intervals, int from, int to) {
    this.from = from;
    districts = new int[to - from + 1];
    squaredSizes = new double[districts.length];
    previous = new int[districts.length];
    Arrays.fill(districts, 1, districts.length, -1);
    for (int start = from; start < to; start++) {
      int last = districts[start - from] < 0 ? start : Math.min(to, intervals.lastEnd(start));
      for (int end = intervals.firstEnd(start); end <= last; end++) {
        relax(start - from, end - from, intervals.people(start, end));
      }
    }
  }

  /** A balanced partition of the whole segment, if it has one. */
  static Optional<List<Integer>> uniform(IntervalQueries intervals) {
    for (int origin : intervals.origins()) {
      int finish = origin + intervals.segment().length();
      List<Integer> cuts = new EvenCuts(intervals, origin, finish).furthest();
      if (cuts.get(cuts.size() - 1) == finish) {
        return Optional.of(cuts);
      }
    }
    return Optional.empty();
  }

  private void relax(int start, int end, double people) {
    int count = districts[start] + 1;
    double squares = squaredSizes[start] + people * people;
    if (count > districts[end] || (count == districts[end] && squares < squaredSizes[end])) {
      districts[end] = count;
      squaredSizes[end] = squares;
      previous[end] = start;
    }
  }

  /** The cuts, the start among them, that leave the least uncovered. */
  List<Integer> furthest() {
    int cut = districts.length - 1;
    while (districts[cut] < 0) {
      cut--;
    }
    Deque<Integer> cuts = new ArrayDeque<>(List.of(from + cut));
    while (cut > 0) {
      cut = previous[cut];
      cuts.addFirst(from + cut);
    }
    return List.copyOf(cuts);
  }
}
