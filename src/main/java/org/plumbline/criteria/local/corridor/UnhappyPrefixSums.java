package org.plumbline.criteria.local.corridor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;

/**
 * Prefix sums of each side's unhappy people along a segment, as districts are assigned from an
 * origin. A later district overwrites any that it overlaps.
 *
 * <p>The <em>critical β</em> of a candidate district is its unhappy people over σ when they are its
 * majority, and otherwise zero. A partition is fair if and only if no critical β exceeds β.
 */
final class UnhappyPrefixSums {
  private final IntervalQueries intervals;
  private final Sides sides;
  private final int origin;
  private final int[] winnerAt;
  private final double[][] unhappyBefore;
  private long steps;

  UnhappyPrefixSums(IntervalQueries intervals, int origin) {
    this.intervals = intervals;
    this.origin = origin;
    sides = intervals.sides();
    winnerAt = new int[intervals.positions()];
    unhappyBefore = new double[sides.count()][intervals.positions() + 1];
    steps = intervals.positions();
  }

  /** The greatest critical β under a whole partition, given as its cuts from first to last. */
  static double criticalBetaOf(IntervalQueries intervals, List<Integer> cuts) {
    UnhappyPrefixSums unhappySums = new UnhappyPrefixSums(intervals, cuts.get(0));
    for (int i = 1; i < cuts.size(); i++) {
      unhappySums.assign(
          cuts.get(i - 1), cuts.get(i), intervals.winner(cuts.get(i - 1), cuts.get(i)));
    }
    int lap = cuts.get(0) + intervals.segment().length();
    return Math.max(
        unhappySums.criticalBetaBetween(cuts.get(0), lap), unhappySums.criticalBetaAcrossOrigin());
  }

  void assign(int start, int end, int winner) {
    for (int position = start; position < end; position++) {
      int unit = intervals.segment().unit(position);
      winnerAt[position] = winner;
      for (int side = 0; side < sides.count(); side++) {
        double unhappy = side == winner ? 0 : sides.people(side, unit);
        unhappyBefore[side][position + 1] = unhappyBefore[side][position] + unhappy;
      }
    }
    steps += end - start;
  }

  /** The greatest critical β of the candidates that lie after the origin and end exactly here. */
  double criticalBetaEndingAt(int end) {
    DeviationRules rules = intervals.rules();
    double most = 0;
    int start = Math.max(origin, intervals.firstStart(end));
    for (; intervals.people(start, end) >= rules.minPeople(); start++) {
      double half = intervals.people(start, end) / 2;
      for (double[] before : unhappyBefore) {
        double unhappy = before[end] - before[start];
        if (unhappy > most
            && DeviationRules.exceeds(unhappy, half)
            && intervals.isCandidate(start, end)) {
          most = unhappy;
        }
      }
      steps++;
    }
    return most / rules.idealSize();
  }

  /** Once a ring is covered, the greatest critical β of the candidates that straddle the origin. */
  double criticalBetaAcrossOrigin() {
    int length = intervals.segment().length();
    int lap = origin + length;
    int last = intervals.lastEnd(lap);
    for (int position = lap; position < last; position++) {
      assign(position, position + 1, winnerAt[position - length]);
    }
    return criticalBetaBetween(lap, last);
  }

  private double criticalBetaBetween(int from, int to) {
    return IntStream.rangeClosed(from + 1, to)
        .mapToDouble(this::criticalBetaEndingAt)
        .max()
        .orElse(0);
  }

  /**
   * The state of the dynamic program: where the winner changes within one candidate's length of the
   * end and, on a ring, of the origin. Later candidates depend on nothing else.
   */
  List<Integer> state(int end) {
    List<Integer> state = new ArrayList<>(List.of(end));
    addChanges(Math.max(origin, intervals.firstStart(end)), end, state);
    if (intervals.segment().isRing()) {
      addChanges(origin, Math.min(end, intervals.lastEnd(origin)), state);
    }
    return state;
  }

  private void addChanges(int from, int to, List<Integer> state) {
    for (int position = from; position < to; position++) {
      if (position == from || winnerAt[position] != winnerAt[position - 1]) {
        state.add(position);
        state.add(winnerAt[position]);
      }
    }
    steps += to - from;
  }

  /** The work done so far. */
  long steps() {
    return steps;
  }
}
