package org.plumbline.criteria.local.corridor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Patch;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.Terrain;

/**
 * Answers at once for any interval of a stretch: its people, its winner, and whether it is a group.
 * An interval runs from a start position up to, but without, an end. On a ring, positions run on
 * for three laps, so that no caller need wrap them.
 */
final class Intervals {
  private final Stretch stretch;
  private final Sides sides;
  private final Rules rules;
  private final double[] peopleBefore;
  private final double[][] votesBefore;

  /** By start, the lengths at which an interval is a group. */
  private final BitSet[] groupLengths;

  Intervals(Stretch stretch, Sides sides, Terrain terrain, Rules rules) {
    this.stretch = stretch;
    this.sides = sides;
    this.rules = rules;
    int positions = stretch.length() * (stretch.isRing() ? 3 : 1);
    peopleBefore = runningTotals(positions, terrain::people);
    votesBefore = new double[sides.count()][];
    Arrays.setAll(votesBefore, side -> runningTotals(positions, unit -> sides.votes(side, unit)));
    Patch patch = new Patch(new Cause(terrain, new double[terrain.cells()], rules));
    groupLengths = new BitSet[stretch.length()];
    Arrays.setAll(groupLengths, start -> groupLengthsFrom(start, patch));
  }

  private double[] runningTotals(int positions, IntToDoubleFunction byUnit) {
    double[] totals = new double[positions + 1];
    for (int position = 0; position < positions; position++) {
      totals[position + 1] = totals[position] + byUnit.applyAsDouble(stretch.unit(position));
    }
    return totals;
  }

  private BitSet groupLengthsFrom(int start, Patch patch) {
    BitSet lengths = new BitSet();
    patch.reset();
    for (int position = start, last = lastEnd(start); position < last; position++) {
      patch.flip(stretch.unit(position));
      lengths.set(patch.size(), patch.isAllowed());
    }
    return lengths;
  }

  Stretch stretch() {
    return stretch;
  }

  Sides sides() {
    return sides;
  }

  Rules rules() {
    return rules;
  }

  int positions() {
    return peopleBefore.length - 1;
  }

  double people(int start, int end) {
    return peopleBefore[end] - peopleBefore[start];
  }

  int winner(int start, int end) {
    double[] votes = new double[sides.count()];
    Arrays.setAll(votes, side -> votesBefore[side][end] - votesBefore[side][start]);
    return Sides.winner(votes);
  }

  /** Whether the interval has the size and the shape of a group. */
  boolean isGroup(int start, int end) {
    return groupLengths[start % stretch.length()].get(end - start);
  }

  /** The first end that gives enough people; past the stretch's limit if none does. */
  int firstEnd(int start) {
    return first(start + 1, stretch.limit(start) + 1, end -> people(start, end) >= rules.fewest());
  }

  /** The last end that does not give too many people. */
  int lastEnd(int start) {
    return first(start, stretch.limit(start) + 1, end -> people(start, end) > rules.most()) - 1;
  }

  /** The first start that does not give too many people. */
  int firstStart(int end) {
    int earliest = Math.max(0, end - stretch.length());
    return first(earliest, end, start -> people(start, end) <= rules.most());
  }

  /** The first position in a range from which a test holds, or the range's end. */
  private static int first(int from, int to, IntPredicate holds) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The positions at which a partition may begin. On a ring, one of them is always a cut. */
  int[] origins() {
    int last = stretch.isRing() ? Math.min(stretch.length() - 1, lastEnd(0)) : 0;
    return IntStream.rangeClosed(0, last).toArray();
  }
}
