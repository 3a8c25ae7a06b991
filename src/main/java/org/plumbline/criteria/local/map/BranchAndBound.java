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
 * Finds the candidate district with the highest score above a threshold, or proves that there is
 * none, by depth-first branch and bound. It is exact when it finishes within its steps, which takes
 * a small map, small candidates, or a threshold well above the best score.
 *
 * <p>It grows connected sets a cell at a time, and excludes a cell once every set with it is
 * explored. The bound is a fractional knapsack: a set is pruned when even the densest people within
 * its reach, connected or not, could not lift it over the threshold. Shape prunes nothing: it is
 * checked only on the sets that pass.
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
  private final BitSet excluded = new BitSet();
  private long stepsLeft;
  private double threshold;

  /** All searches by one instance share the steps. Candidates that it finds go in the pool. */
  BranchAndBound(CandidatePool pool, CandidateScore scoring, long steps) {
    this.pool = pool;
    this.scoring = scoring;
    stepsLeft = steps;
    problem = pool.problem();
    graph = problem.graph();
    rules = problem.rules();
    working = new WorkingCandidate(problem);
    cheapestCells = new CheapestCells(graph);
    densestFirst = DensestFirstBound.densestFirst(problem);
    rank = new int[graph.cells()];
    for (int i = 0; i < densestFirst.length; i++) {
      rank[densestFirst[i]] = i;
    }
  }

  /** Searches all candidates, each from its densest cell. Returns whether it finished. */
  boolean searchAbove(double score) {
    threshold = score;
    for (int i = 0; i < densestFirst.length && stepsLeft >= 0; i++) {
      if (DeviationRules.exceeds(problem.density(densestFirst[i]), threshold)) {
        working.reset(densestFirst[i]);
        branch();
        excluded.set(densestFirst[i]);
      }
    }
    excluded.clear();
    return stepsLeft >= 0;
  }

  /** Searches the candidates that include one cell. Returns whether it finished. */
  boolean searchContaining(int cell, double score) {
    threshold = score;
    working.reset(cell);
    branch();
    return stepsLeft >= 0;
  }

  private void branch() {
    double score = scoring.score(working.unhappy(), working.people());
    if (DeviationRules.exceeds(score, threshold) && working.isAllowed()) {
      threshold = pool.offer(working.cells()).map(scoring::score).orElse(threshold);
    }
    if (working.size() > MOST_CELLS) {
      stepsLeft = -1;
    }
    List<Integer> explored = new ArrayList<>();
    for (int cell = nextCell(); cell != NONE; cell = nextCell()) {
      working.flip(cell);
      branch();
      working.flip(cell);
      excluded.set(cell);
      explored.add(cell);
    }
    explored.forEach(excluded::clear);
  }

  /** The densest cell to add, unless no larger set can beat the threshold. */
  private int nextCell() {
    if (stepsLeft < 0) {
      return NONE;
    }
    int[] reachable =
        cheapestCells.from(
            working.cells(),
            cell -> excluded.get(cell) ? Double.POSITIVE_INFINITY : graph.people(cell),
            rules.maxPeople() - working.people(),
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
    return people >= rules.minPeople() && DeviationRules.exceeds(bound(reachable), threshold)
        ? next
        : NONE;
  }

  /**
   * The fractional knapsack bound. It exceeds the threshold whenever some superset's score does.
   */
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
      double upTo = problem.density(cell) > threshold ? rules.maxPeople() : scoring.bestSize(rules);
      double taken = Math.max(0, Math.min(graph.people(cell), upTo - people));
      people += taken;
      unhappy += taken * problem.density(cell);
    }
    return scoring.score(unhappy, people);
  }
}
