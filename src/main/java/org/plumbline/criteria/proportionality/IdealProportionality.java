package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.proportionality.IdealProportionalityDetails.Merge;
import org.plumbline.seating.ChainDecomposition;
import org.plumbline.seating.MoveChain;
import org.plumbline.seating.ReseatingFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.seating.UnitPlacements;

/**
 * Builds a nearly proportional allocation by the recursion of Procaccia, Robinson and Tucker-Foltz
 * (Lemma 5): satisfy each half of the groups, then merge the two allocations by a {@link
 * FractionalDivision}.
 *
 * <p>It needs whole persons. The result is t-proportional for t at most four times the cuts made,
 * and never above 4 for two groups or 12 for three.
 */
final class IdealProportionality {
  static final String ID = "ideal-proportionality";

  private static final int T_PER_CUT = 4;
  private static final int T_FOR_THREE_GROUPS = 12;

  private final UtilityRanges ranges;
  private final SeatingProblem problem;
  private final List<Merge> merges = new ArrayList<>();

  IdealProportionality(UtilityRanges ranges) {
    this.ranges = ranges;
    problem = ranges.problem();
  }

  ComputedPlan compute() {
    int[] groups = problem.groups();
    Seating seating = ReseatingFlow.matching(problem.seating(), fairTo(groups));
    int cuts = merges.stream().mapToInt(Merge::cuts).sum();
    int guaranteed =
        groups.length <= 3 ? Math.min(T_PER_CUT * cuts, T_FOR_THREE_GROUPS) : T_PER_CUT * cuts;
    return ComputedPlan.of(ID, UnitPlacements.of(problem, seating))
        .withDetails(new IdealProportionalityDetails(cuts, guaranteed, List.copyOf(merges)));
  }

  private Seating fairTo(int[] groups) {
    if (groups.length == 1) {
      return ranges.bestSeating(groups[0]);
    }
    int[] first = Arrays.copyOfRange(groups, 0, (groups.length + 1) / 2);
    int[] second = Arrays.copyOfRange(groups, first.length, groups.length);
    Seating forFirst = fairTo(first);
    Seating forSecond = fairTo(second);
    double share = (double) second.length / groups.length;
    Predicate<FractionalDivision> goodEnough =
        division -> {
          Seating merged = forFirst.after(division.selected());
          return keeps(merged, forFirst, first, 1 - share)
              && keeps(merged, forSecond, second, share);
        };
    List<MoveChain> chains = ChainDecomposition.between(forFirst, forSecond);
    HalvingDivision halving = new HalvingDivision(problem, groups, chains, share);
    FractionalDivision division;
    if (groups.length > 3 || goodEnough.test(halving.rounded())) {
      division = halving.cutUntil(goodEnough);
    } else if (groups.length == 3) {
      division = new CutAndChoose(problem, chains).third(first, second[0]);
    } else {
      division = new CutAndChoose(problem, chains).half(first[0], second[0]);
    }
    merges.add(new Merge(names(first), names(second), division.cuts()));
    return forFirst.after(division.selected());
  }

  /** Whether each of these groups keeps this share of what its own allocation gave it. */
  private boolean keeps(Seating merged, Seating own, int[] groups, double share) {
    return Arrays.stream(groups)
        .allMatch(
            group ->
                problem.utility(merged.held(group))
                    >= share * problem.utility(own.held(group)) - problem.utilityTolerance() / 2);
  }

  private List<String> names(int[] groups) {
    return Arrays.stream(groups).mapToObj(problem::name).toList();
  }
}
