package org.plumbline.search.move;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.plumbline.search.MoveGenerator;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.WorkingPlan;

/**
 * Proposes to open a district that the reference does not use, by moving one unit into it. Other
 * moves can grow a district, but none can start one.
 */
public final class OpeningMoves implements MoveGenerator {
  private static final double SHARE_OF_STEPS = 0.02;

  private final WorkingPlan plan;
  private final SplittableRandom random;
  private final int[] districts;

  /** For each of the districts, the units that may be in it. */
  private final int[][] candidates;

  private OpeningMoves(WorkingPlan plan, SplittableRandom random) {
    this.plan = plan;
    this.random = random;
    SearchProblem problem = plan.problem();
    districts = problem.newDistricts();
    candidates =
        Arrays.stream(districts)
            .mapToObj(
                district ->
                    problem
                        .start()
                        .placed()
                        .filter(unit -> problem.permits(unit, district))
                        .toArray())
            .toArray(int[][]::new);
  }

  public static Factory factory() {
    return (plan, frontier, parameters, random) -> new OpeningMoves(plan, random);
  }

  @Override
  public int propose() {
    if (districts.length == 0 || random.nextDouble() >= SHARE_OF_STEPS) {
      return PASS;
    }
    int chosen = random.nextInt(districts.length);
    if (!plan.isEmpty(districts[chosen]) || candidates[chosen].length == 0) {
      return PASS;
    }
    plan.move(candidates[chosen][random.nextInt(candidates[chosen].length)], districts[chosen]);
    return 1;
  }
}
