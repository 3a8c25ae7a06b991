package org.plumbline.criteria.local.map;

import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;

/**
 * Finds one side's strongest candidate districts on a map: first by {@link DeviatingGroupSearch},
 * then by {@link BranchAndBound} within a step limit. The result says whether it is exact.
 */
public final class MapAudit {
  /** Branch and bound gets few steps: they are slow, and on most large maps it cannot finish. */
  private static final int SEARCH_STEPS_PER_PROOF_STEP = 40;

  /** On a map this small branch and bound usually finishes, so it gets more steps. */
  private static final int SMALL_MAP = 64;

  private static final long SMALL_MAP_PROOF_STEPS = 5_000_000;

  private MapAudit() {}

  /**
   * Tries the plan's own districts first, each given as ascending units: under a very high floor on
   * compactness, the search may find no other candidate.
   */
  public static DeviationResult audit(
      DeviatingGroupProblem problem, List<int[]> districts, long steps, long seed) {
    CandidatePool pool = new CandidatePool(problem);
    districts.stream().filter(new CheapestCells(problem.graph())::connects).forEach(pool::offer);
    SplittableRandom random = new SplittableRandom(seed);
    search(pool, steps, random);
    boolean cleared = proveNoDeviation(pool, steps, random);
    boolean exact = proveOptimal(pool, proofSteps(problem, steps));
    double bound =
        exact ? 0 : DensestFirstBound.bound(problem, CandidateScore.strength(problem.rules()));
    return new DeviationResult(pool, Math.max(bound, pool.strength()), exact, cleared);
  }

  /** Searches for stronger candidates than the pool has, and proves nothing. */
  public static void search(CandidatePool pool, long steps, SplittableRandom random) {
    new DeviatingGroupSearch(pool, CandidateScore.strength(pool.problem().rules()), random)
        .run(steps);
  }

  /**
   * Tries to find a deviating group if none is known yet, and returns whether it proved that none
   * exists.
   */
  private static boolean proveNoDeviation(CandidatePool pool, long steps, SplittableRandom random) {
    DeviatingGroupProblem problem = pool.problem();
    CandidateScore scoring = CandidateScore.deviation(problem.rules());
    if (!DeviationRules.exceeds(
        DensestFirstBound.bound(problem, scoring), CandidateScore.DEVIATES_ABOVE)) {
      return true;
    }
    if (!pool.hasDeviatingGroup() && !scoring.equals(CandidateScore.strength(problem.rules()))) {
      new DeviatingGroupSearch(pool, scoring, random).run(steps);
    }
    return !pool.hasDeviatingGroup()
        && new BranchAndBound(pool, scoring, proofSteps(problem, steps))
            .searchAbove(CandidateScore.DEVIATES_ABOVE)
        && !pool.hasDeviatingGroup();
  }

  /**
   * Tries to prove the strength the highest. If so, does the same for each cell while steps last.
   */
  private static boolean proveOptimal(CandidatePool pool, long steps) {
    DeviatingGroupProblem problem = pool.problem();
    BranchAndBound solver =
        new BranchAndBound(pool, CandidateScore.strength(problem.rules()), steps);
    boolean exact = solver.searchAbove(pool.strength());
    boolean stepsLeft = exact && pool.strength() > 0;
    for (int cell = 0; stepsLeft && cell < problem.graph().cells(); cell++) {
      stepsLeft = solver.searchContaining(cell, pool.strongest(cell));
    }
    return exact;
  }

  private static long proofSteps(DeviatingGroupProblem problem, long searchSteps) {
    long least = problem.graph().cells() <= SMALL_MAP ? SMALL_MAP_PROOF_STEPS : 0;
    return Math.max(least, searchSteps / SEARCH_STEPS_PER_PROOF_STEP);
  }
}
