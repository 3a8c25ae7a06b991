package org.plumbline.criteria.local.corridor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/**
 * Answers queries on any interval of a segment from prefix sums: its people, its winner, and
 * whether it is a candidate district. An interval includes its start position and excludes its end.
 * On a ring, positions continue for three laps, so that no caller need wrap them.
 */
final class IntervalQueries {
  private final CorridorSegment segment;
  private final Sides sides;
  private final DeviationRules rules;
  private final double[] peopleBefore;
  private final double[][] votesBefore;

  /** By start, the lengths at which an interval is a candidate. */
  private final BitSet[] candidateLengths;

  IntervalQueries(CorridorSegment segment, Sides sides, CellGraph graph, DeviationRules rules) {
    this.segment = segment;
    this.sides = sides;
    this.rules = rules;
    int positions = segment.length() * (segment.isRing() ? 3 : 1);
    peopleBefore = prefixSums(positions, graph::people);
    votesBefore = new double[sides.count()][];
    Arrays.setAll(votesBefore, side -> prefixSums(positions, unit -> sides.votes(side, unit)));
    WorkingCandidate working =
        new WorkingCandidate(new DeviatingGroupProblem(graph, new double[graph.cells()], rules));
    candidateLengths = new BitSet[segment.length()];
    Arrays.setAll(candidateLengths, start -> candidateLengthsFrom(start, working));
  }

  private double[] prefixSums(int positions, IntToDoubleFunction byUnit) {
    double[] totals = new double[positions + 1];
    for (int position = 0; position < positions; position++) {
      totals[position + 1] = totals[position] + byUnit.applyAsDouble(segment.unit(position));
    }
    return totals;
  }

  private BitSet candidateLengthsFrom(int start, WorkingCandidate working) {
    BitSet lengths = new BitSet();
    working.reset();
    for (int position = start, last = lastEnd(start); position < last; position++) {
      working.flip(segment.unit(position));
      lengths.set(working.size(), working.isAllowed());
    }
    return lengths;
  }

  CorridorSegment segment() {
    return segment;
  }

  Sides sides() {
    return sides;
  }

  DeviationRules rules() {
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

  /** Whether the interval has the size and the shape of a candidate. */
  boolean isCandidate(int start, int end) {
    return candidateLengths[start % segment.length()].get(end - start);
  }

  /** The first end that gives enough people; past the segment's limit if none does. */
  int firstEnd(int start) {
    return first(
        start + 1, segment.limit(start) + 1, end -> people(start, end) >= rules.minPeople());
  }

  /** The last end that does not give too many people. */
  int lastEnd(int start) {
    return first(start, segment.limit(start) + 1, end -> people(start, end) > rules.maxPeople())
        - 1;
  }

  /** The first start that does not give too many people. */
  int firstStart(int end) {
    int earliest = Math.max(0, end - segment.length());
    return first(earliest, end, start -> people(start, end) <= rules.maxPeople());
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
    int last = segment.isRing() ? Math.min(segment.length() - 1, lastEnd(0)) : 0;
    return IntStream.rangeClosed(0, last).toArray();
  }
}
