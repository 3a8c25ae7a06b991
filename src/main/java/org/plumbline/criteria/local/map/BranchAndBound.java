package org.plumbline.criteria.local.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/**
 * Finds the group with the highest score above a threshold, or proves that there is none. It is
 * exact when it finishes within its steps, which takes a small map, small groups, or a threshold
 * well above the best score.
 *
 * <p>It grows connected sets a cell at a time, and bars a cell once every set with it is done. A
 * set is dropped when even the densest people within its reach, connected or not, could not lift it
 * over the threshold. Shape prunes nothing: it is checked only on the sets that pass.
 */
final class BranchAndBound {
  /** Deeper than this no search would finish, and the stack might not hold it. */
  private static final int MOST_CELLS = 400;

  private static final int NONE = -1;

  private final CandidatePool pool;
  private final DeviatingGroupProblem problem;
  private final CellGraph graph;
  private final DeviationRules rules;
  private final CandidateScore scoring;
  private final WorkingCandidate working;
  private final CheapestCells cheapestCells;
  private final int[] densestFirst;
  private final int[] rank;
  private final BitSet barred = new BitSet();
  private long stepsLeft;
  private double threshold;

  /** All questions to one instance share the steps. Groups that it finds go in the catalogue. */
  BranchAndBound(CandidatePool pool, CandidateScore scoring, long steps) {
    this.pool = pool;
    this.scoring = scoring;
    stepsLeft = steps;
    problem = pool.cause();
    graph = problem.terrain();
    rules = problem.rules();
    working = new WorkingCandidate(problem);
    cheapestCells = new CheapestCells(graph);
    densestFirst = DensestFirstBound.densestFirst(problem);
    rank = new int[graph.cells()];
    for (int i = 0; i < densestFirst.length; i++) {
      rank[densestFirst[i]] = i;
    }
  }

  /** Looks through all groups, each from its densest cell. Returns whether it finished. */
  boolean beat(double score) {
    threshold = score;
    for (int i = 0; i < densestFirst.length && stepsLeft >= 0; i++) {
      if (DeviationRules.exceeds(problem.density(densestFirst[i]), threshold)) {
        working.reset(densestFirst[i]);
        grow();
        barred.set(densestFirst[i]);
      }
    }
    barred.clear();
    return stepsLeft >= 0;
  }

  /** Looks through the groups that include one cell. Returns whether it finished. */
  boolean beatWith(int cell, double score) {
    threshold = score;
    working.reset(cell);
    grow();
    return stepsLeft >= 0;
  }

  private void grow() {
    double score = scoring.score(working.unhappy(), working.people());
    if (DeviationRules.exceeds(score, threshold) && working.isAllowed()) {
      threshold = pool.offer(working.cells()).map(scoring::score).orElse(threshold);
    }
    if (working.size() > MOST_CELLS) {
      stepsLeft = -1;
    }
    List<Integer> done = new ArrayList<>();
    for (int cell = nextCell(); cell != NONE; cell = nextCell()) {
      working.flip(cell);
      grow();
      working.flip(cell);
      barred.set(cell);
      done.add(cell);
    }
    done.forEach(barred::clear);
  }

  /** The densest cell to add, unless no larger set can beat the threshold. */
  private int nextCell() {
    if (stepsLeft < 0) {
      return NONE;
    }
    int[] reachable =
        cheapestCells.from(
            working.cells(),
            cell -> barred.get(cell) ? Double.POSITIVE_INFINITY : graph.people(cell),
            rules.most() - working.people(),
            graph.cells());
    stepsLeft -= working.vicinitySize() + reachable.length;
    int next = NONE;
    double people = working.people();
    for (int cell : reachable) {
      people += graph.people(cell);
      if (working.neighboursInside(cell) > 0
          && (next == NONE || problem.density(cell) > problem.density(next))) {
        next = cell;
      }
    }
    return people >= rules.fewest() && DeviationRules.exceeds(bound(reachable), threshold)
        ? next
        : NONE;
  }

  /** Above the threshold whenever some completion is, even one that takes part of a cell. */
  private double bound(int[] reachable) {
    int[] ranks = new int[reachable.length];
    int count = 0;
    for (int cell : reachable) {
      ranks[count] = rank[cell];
      count += problem.unhappy(cell) > 0 ? 1 : 0;
    }
    Arrays.sort(ranks, 0, count);
    double people = working.people();
    double unhappy = working.unhappy();
    for (int i = 0; i < count; i++) {
      int cell = densestFirst[ranks[i]];
      double upTo = problem.density(cell) > threshold ? rules.most() : scoring.bestSize(rules);
      double taken = Math.max(0, Math.min(graph.people(cell), upTo - people));
      people += taken;
      unhappy += taken * problem.density(cell);
    }
    return scoring.score(unhappy, people);
  }
}
