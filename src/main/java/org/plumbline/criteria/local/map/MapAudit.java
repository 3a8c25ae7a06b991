package org.plumbline.criteria.local.map;

import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;

/** Surveys one side's groups on a map: a search first, and then what proofs the steps allow. */
public final class MapAudit {
  /** A proof's steps are few, since they are slow and on most large maps no number would do. */
  private static final int SEARCH_STEPS_PER_PROOF_STEP = 40;

  /** On a map this small a proof usually finishes, and so gets more. */
  private static final int SMALL_MAP = 64;

  private static final long SMALL_MAP_PROOF_STEPS = 5_000_000;

  private MapAudit() {}

  /**
   * Tries the plan's own districts first, each given as ascending units: under a very high floor on
   * compactness, the search may find no other group.
   */
  public static DeviationResult survey(
      DeviatingGroupProblem problem, List<int[]> districts, long steps, long seed) {
    CandidatePool pool = new CandidatePool(problem);
    districts.stream().filter(new CheapestCells(problem.terrain())::connects).forEach(pool::offer);
    SplittableRandom random = new SplittableRandom(seed);
    search(pool, steps, random);
    boolean cleared = clear(pool, steps, random);
    boolean exact = settle(pool, proofSteps(problem, steps));
    double bound =
        exact ? 0 : DensestFirstBound.bound(problem, CandidateScore.strength(problem.rules()));
    return new DeviationResult(pool, Math.max(bound, pool.strength()), exact, cleared);
  }

  /** Searches for stronger groups than the catalogue has, and proves nothing. */
  public static void search(CandidatePool pool, long steps, SplittableRandom random) {
    new DeviatingGroupSearch(pool, CandidateScore.strength(pool.cause().rules()), random)
        .run(steps);
  }

  /**
   * Tries to find a deviating group if none is known yet, and says whether there is proved none.
   */
  private static boolean clear(CandidatePool pool, long steps, SplittableRandom random) {
    DeviatingGroupProblem problem = pool.cause();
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
            .beat(CandidateScore.DEVIATES_ABOVE)
        && !pool.hasDeviatingGroup();
  }

  /**
   * Tries to prove the strength the highest. If so, does the same for each cell while steps last.
   */
  private static boolean settle(CandidatePool pool, long steps) {
    DeviatingGroupProblem problem = pool.cause();
    BranchAndBound solver =
        new BranchAndBound(pool, CandidateScore.strength(problem.rules()), steps);
    boolean exact = solver.beat(pool.strength());
    boolean stepsLeft = exact && pool.strength() > 0;
    for (int cell = 0; stepsLeft && cell < problem.terrain().cells(); cell++) {
      stepsLeft = solver.beatWith(cell, pool.strongest(cell));
    }
    return exact;
  }

  private static long proofSteps(DeviatingGroupProblem problem, long searchSteps) {
    long least = problem.terrain().cells() <= SMALL_MAP ? SMALL_MAP_PROOF_STEPS : 0;
    return Math.max(least, searchSteps / SEARCH_STEPS_PER_PROOF_STEP);
  }
}
