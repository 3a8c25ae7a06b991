package org.plumbline.criteria.local.corridor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.criteria.local.definition.DeviationRules;

/**
 * Finds a balanced partition with no deviating group, from one origin, or proves that there is
 * none.
 *
 * <p>This is the dynamic program of Agarwal, Ko, Munagala and Taylor (Theorem 10), for weighted
 * units, run depth first so that it stops at the first fair partition. The paper's state is the
 * last three cuts. Ours is the winners that a later candidate district could still overlap, which
 * is never more and stays right when units have no people. It is exact unless it runs out of steps.
 */
final class FairCuts {
  /** What remembering one state costs in steps, so that the limit on steps also bounds memory. */
  private static final int STEPS_PER_STATE = 500;

  /** A cut, and the ends not yet tried for the district that begins there. */
  private record Branch(int start, Deque<Integer> ends) {}

  private final IntervalQueries intervals;
  private final int origin;
  private final int finish;
  private final double beta;
  private final UnhappyPrefixSums unhappySums;
  private final BitSet canFinish = new BitSet();
  private final Set<List<Integer>> visited = new HashSet<>();
  private final Deque<Branch> path = new ArrayDeque<>();
  private double leastRejectedBeta = Double.POSITIVE_INFINITY;

  FairCuts(IntervalQueries intervals, int origin, double beta) {
    this.intervals = intervals;
    this.origin = origin;
    this.beta = beta;
    finish = origin + intervals.segment().length();
    unhappySums = new UnhappyPrefixSums(intervals, origin);
    canFinish.set(finish);
    for (int start = finish - 1; start >= origin; start--) {
      int end = canFinish.nextSetBit(intervals.firstEnd(start));
      canFinish.set(start, end >= 0 && end <= intervals.lastEnd(start));
    }
  }

  /** The cuts from origin to finish. Empty if there are none, or if the steps ran out. */
  Optional<List<Integer>> find(long steps) {
    path.addLast(branchAt(origin));
    while (!path.isEmpty() && steps() < steps) {
      Branch branch = path.getLast();
      if (branch.ends().isEmpty()) {
        path.removeLast();
        continue;
      }
      int end = branch.ends().removeFirst();
      unhappySums.assign(branch.start(), end, intervals.winner(branch.start(), end));
      if (end == finish && isFair(unhappySums.criticalBetaAcrossOrigin())) {
        return Optional.of(
            Stream.concat(path.stream().map(Branch::start), Stream.of(end)).toList());
      }
      if (end < finish && visited.add(unhappySums.state(end))) {
        path.addLast(branchAt(end));
      }
    }
    return Optional.empty();
  }

  /** Districts nearest to σ come first, so that the partition found is an even one. */
  private Branch branchAt(int start) {
    int last = Math.min(finish, intervals.lastEnd(start));
    int[] furthestEnd = new int[intervals.sides().count()];
    Arrays.setAll(furthestEnd, winner -> furthestEnd(start, last, winner));
    double ideal = intervals.rules().idealSize();
    return new Branch(
        start,
        IntStream.rangeClosed(intervals.firstEnd(start), last)
            .filter(end -> canFinish.get(end) && end <= furthestEnd[intervals.winner(start, end)])
            .boxed()
            .sorted(
                Comparator.comparingDouble(end -> Math.abs(intervals.people(start, end) - ideal)))
            .collect(Collectors.toCollection(ArrayDeque::new)));
  }

  /** How far a district that this side wins could extend before a candidate deviates. */
  private int furthestEnd(int start, int last, int winner) {
    unhappySums.assign(start, last, winner);
    int end = start;
    while (end < last && isFair(unhappySums.criticalBetaEndingAt(end + 1))) {
      end++;
    }
    return end;
  }

  private boolean isFair(double criticalBeta) {
    if (DeviationRules.exceeds(criticalBeta, beta)) {
      leastRejectedBeta = Math.min(leastRejectedBeta, criticalBeta);
      return false;
    }
    return true;
  }

  /** Whether every partition was ruled out. */
  boolean isExhausted() {
    return path.isEmpty();
  }

  /** Once exhausted, a critical β that every balanced partition from this origin reaches. */
  double leastRejectedBeta() {
    return leastRejectedBeta;
  }

  long steps() {
    return unhappySums.steps() + (long) STEPS_PER_STATE * visited.size();
  }
}
