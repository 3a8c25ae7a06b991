package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.proportionality.IdealProportionalityDetails.Merge;
import org.plumbline.criteria.seating.Chain;
import org.plumbline.criteria.seating.Difference;
import org.plumbline.criteria.seating.Placements;
import org.plumbline.criteria.seating.Reseating;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.Seating;

/**
 * Builds a nearly proportional allocation by the recursion of Procaccia, Robinson and Tucker-Foltz
 * (Lemma 5): satisfy each half of the groups, then merge the two allocations by cake frosting.
 *
 * <p>It needs whole persons. The result is t-proportional for t at most four times the cuts made,
 * and never above 4 for two groups or 12 for three.
 */
final class IdealProportionality {
  static final String ID = "ideal-proportionality";

  private static final int T_PER_CUT = 4;
  private static final int T_FOR_THREE_GROUPS = 12;

  private final Extremes extremes;
  private final Roster roster;
  private final List<Merge> merges = new ArrayList<>();

  IdealProportionality(Extremes extremes) {
    this.extremes = extremes;
    roster = extremes.roster();
  }

  ComputedPlan compute() {
    int[] groups = roster.groups();
    Seating seating = Reseating.matching(roster.seating(), fairTo(groups));
    int cuts = merges.stream().mapToInt(Merge::cuts).sum();
    int guaranteed =
        groups.length <= 3 ? Math.min(T_PER_CUT * cuts, T_FOR_THREE_GROUPS) : T_PER_CUT * cuts;
    return ComputedPlan.of(ID, Placements.of(roster, seating))
        .withDetails(new IdealProportionalityDetails(cuts, guaranteed, List.copyOf(merges)));
  }

  private Seating fairTo(int[] groups) {
    if (groups.length == 1) {
      return extremes.bestSeating(groups[0]);
    }
    int[] first = Arrays.copyOfRange(groups, 0, (groups.length + 1) / 2);
    int[] second = Arrays.copyOfRange(groups, first.length, groups.length);
    Seating plain = fairTo(first);
    Seating frosted = fairTo(second);
    double share = (double) second.length / groups.length;
    Predicate<Frosting> goodEnough =
        frosting -> {
          Seating merged = plain.after(frosting.frosted());
          return keeps(merged, plain, first, 1 - share) && keeps(merged, frosted, second, share);
        };
    List<Chain> cake = Difference.between(plain, frosted);
    HalvingFrosting halving = new HalvingFrosting(roster, groups, cake, share);
    Frosting frosting;
    if (groups.length > 3 || goodEnough.test(halving.rounded())) {
      frosting = halving.cutUntil(goodEnough);
    } else if (groups.length == 3) {
      frosting = new CutAndChoose(roster, cake).third(first, second[0]);
    } else {
      frosting = new CutAndChoose(roster, cake).half(first[0], second[0]);
    }
    merges.add(new Merge(names(first), names(second), frosting.cuts()));
    return plain.after(frosting.frosted());
  }

  /** Whether each of these groups keeps this share of what its own allocation gave it. */
  private boolean keeps(Seating merged, Seating own, int[] groups, double share) {
    return Arrays.stream(groups)
        .allMatch(
            group ->
                roster.utility(merged.held(group))
                    >= share * roster.utility(own.held(group)) - roster.noise() / 2);
  }

  private List<String> names(int[] groups) {
    return Arrays.stream(groups).mapToObj(roster::name).toList();
  }
}
