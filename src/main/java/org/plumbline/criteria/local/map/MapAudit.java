package org.plumbline.criteria.local.map;

import java.util.List;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Survey;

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
  public static Survey survey(Cause cause, List<int[]> districts, long steps, long seed) {
    Catalogue catalogue = new Catalogue(cause);
    districts.stream().filter(new Spread(cause.terrain())::connects).forEach(catalogue::offer);
    SplittableRandom random = new SplittableRandom(seed);
    search(catalogue, steps, random);
    boolean cleared = clear(catalogue, steps, random);
    boolean exact = settle(catalogue, proofSteps(cause, steps));
    double bound = exact ? 0 : DensestFirstBound.bound(cause, Aim.strength(cause.rules()));
    return new Survey(catalogue, Math.max(bound, catalogue.strength()), exact, cleared);
  }

  /** Searches for stronger groups than the catalogue has, and proves nothing. */
  public static void search(Catalogue catalogue, long steps, SplittableRandom random) {
    new GroupSearch(catalogue, Aim.strength(catalogue.cause().rules()), random).run(steps);
  }

  /**
   * Tries to find a deviating group if none is known yet, and says whether there is proved none.
   */
  private static boolean clear(Catalogue catalogue, long steps, SplittableRandom random) {
    Cause cause = catalogue.cause();
    Aim aim = Aim.deviation(cause.rules());
    if (!Rules.exceeds(DensestFirstBound.bound(cause, aim), Aim.DEVIATES_ABOVE)) {
      return true;
    }
    if (!catalogue.hasDeviatingGroup() && !aim.equals(Aim.strength(cause.rules()))) {
      new GroupSearch(catalogue, aim, random).run(steps);
    }
    return !catalogue.hasDeviatingGroup()
        && new BranchAndBound(catalogue, aim, proofSteps(cause, steps)).beat(Aim.DEVIATES_ABOVE)
        && !catalogue.hasDeviatingGroup();
  }

  /**
   * Tries to prove the strength the highest. If so, does the same for each cell while steps last.
   */
  private static boolean settle(Catalogue catalogue, long steps) {
    Cause cause = catalogue.cause();
    BranchAndBound solver = new BranchAndBound(catalogue, Aim.strength(cause.rules()), steps);
    boolean exact = solver.beat(catalogue.strength());
    boolean stepsLeft = exact && catalogue.strength() > 0;
    for (int cell = 0; stepsLeft && cell < cause.terrain().cells(); cell++) {
      stepsLeft = solver.beatWith(cell, catalogue.strongest(cell));
    }
    return exact;
  }

  private static long proofSteps(Cause cause, long searchSteps) {
    long least = cause.terrain().cells() <= SMALL_MAP ? SMALL_MAP_PROOF_STEPS : 0;
    return Math.max(least, searchSteps / SEARCH_STEPS_PER_PROOF_STEP);
  }
}
