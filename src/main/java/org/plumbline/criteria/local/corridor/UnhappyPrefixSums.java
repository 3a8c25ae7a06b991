package org.plumbline.criteria.local.corridor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;

/**
 * Who is unhappy along a stretch, as districts are laid down from an origin. Laying a district over
 * earlier ones replaces them.
 *
 * <p>The <em>pressure</em> of a group is its unhappy people over σ when they are its majority, and
 * otherwise zero. A partition is fair just when no pressure exceeds β.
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

  /** The greatest pressure under a whole partition, given as its cuts from first to last. */
  static double pressureOf(IntervalQueries intervals, List<Integer> cuts) {
    UnhappyPrefixSums unhappySums = new UnhappyPrefixSums(intervals, cuts.get(0));
    for (int i = 1; i < cuts.size(); i++) {
      unhappySums.lay(cuts.get(i - 1), cuts.get(i), intervals.winner(cuts.get(i - 1), cuts.get(i)));
    }
    int lap = cuts.get(0) + intervals.stretch().length();
    return Math.max(
        unhappySums.pressureBetween(cuts.get(0), lap), unhappySums.pressureAcrossOrigin());
  }

  void lay(int start, int end, int winner) {
    for (int position = start; position < end; position++) {
      int unit = intervals.stretch().unit(position);
      winnerAt[position] = winner;
      for (int side = 0; side < sides.count(); side++) {
        double unhappy = side == winner ? 0 : sides.people(side, unit);
        unhappyBefore[side][position + 1] = unhappyBefore[side][position] + unhappy;
      }
    }
    steps += end - start;
  }

  /** The greatest pressure of the groups that lie after the origin and end exactly here. */
  double pressureEndingAt(int end) {
    DeviationRules rules = intervals.rules();
    double most = 0;
    int start = Math.max(origin, intervals.firstStart(end));
    for (; intervals.people(start, end) >= rules.fewest(); start++) {
      double half = intervals.people(start, end) / 2;
      for (double[] before : unhappyBefore) {
        double unhappy = before[end] - before[start];
        if (unhappy > most
            && DeviationRules.exceeds(unhappy, half)
            && intervals.isGroup(start, end)) {
          most = unhappy;
        }
      }
      steps++;
    }
    return most / rules.idealSize();
  }

  /** Once a ring is covered, the greatest pressure of the groups that straddle the origin. */
  double pressureAcrossOrigin() {
    int length = intervals.stretch().length();
    int lap = origin + length;
    int last = intervals.lastEnd(lap);
    for (int position = lap; position < last; position++) {
      lay(position, position + 1, winnerAt[position - length]);
    }
    return pressureBetween(lap, last);
  }

  private double pressureBetween(int from, int to) {
    return IntStream.rangeClosed(from + 1, to).mapToDouble(this::pressureEndingAt).max().orElse(0);
  }

  /**
   * All that later groups can see of the districts laid so far: where the winner changes within one
   * group's reach of the end and, on a ring, of the origin.
   */
  List<Integer> outlook(int end) {
    List<Integer> outlook = new ArrayList<>(List.of(end));
    addChanges(Math.max(origin, intervals.firstStart(end)), end, outlook);
    if (intervals.stretch().isRing()) {
      addChanges(origin, Math.min(end, intervals.lastEnd(origin)), outlook);
    }
    return outlook;
  }

  private void addChanges(int from, int to, List<Integer> outlook) {
    for (int position = from; position < to; position++) {
      if (position == from || winnerAt[position] != winnerAt[position - 1]) {
        outlook.add(position);
        outlook.add(winnerAt[position]);
      }
    }
    steps += to - from;
  }

  /** The work done so far. */
  long steps() {
    return steps;
  }
}
