package org.plumbline.audit.board;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.audit.adoptable.GroupMembers;
import org.plumbline.model.Assignment;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchParameters;
import org.plumbline.search.UnitWeights;

/** The least share moved from the reference for the group that has the most moved. */
final class BurdenGoal implements Goal {
  /** Crossover would part a reopening from its closure, and so could take neither. */
  private static final SearchParameters PARAMETERS = new SearchParameters(1, 0.5, 0, 1, 0);

  /**
   * The surrogate is a norm of order 2 to this power, so the second group counts before it leads.
   */
  private static final int SQUARINGS = 3;

  private final Assignment reference;
  private final List<GroupMembers> groups;
  private final UnitWeights[] shares;

  /** Counts the units for which {@code counted} holds. Each group must have a member in one. */
  BurdenGoal(Assignment reference, List<GroupMembers> groups, IntPredicate counted) {
    this.reference = reference;
    this.groups = groups;
    shares =
        groups.stream().map(group -> shares(group.members(), counted)).toArray(UnitWeights[]::new);
  }

  private UnitWeights shares(UnitWeights members, IntPredicate counted) {
    double all = reference.placed().filter(counted).mapToDouble(members::of).sum();
    return new UnitWeights(
        reference.units(), unit -> counted.test(unit) ? members.of(unit) / all : 0);
  }

  @Override
  public String figure() {
    return "details.moved";
  }

  @Override
  public SearchParameters parameters() {
    return PARAMETERS;
  }

  /** The group with the largest share moved under this plan, and that share. */
  Map.Entry<String, Double> hardestHit(Assignment plan) {
    return IntStream.range(0, shares.length)
        .mapToObj(
            group ->
                Map.entry(
                    groups.get(group).name(),
                    plan.placed()
                        .filter(unit -> plan.district(unit) != reference.district(unit))
                        .mapToDouble(shares[group]::of)
                        .sum()))
        .max(Map.Entry.comparingByValue())
        .orElseThrow();
  }

  @Override
  public Objective objective() {
    double[] moved = new double[shares.length];
    return new Objective() {
      @Override
      public void move(int unit, int from, int to) {
        int away =
            (from == reference.district(unit) ? 1 : 0) - (to == reference.district(unit) ? 1 : 0);
        for (int group = 0; group < moved.length; group++) {
          moved[group] += away * shares[group].of(unit);
        }
      }

      @Override
      public double cost() {
        double largest = 0;
        for (double share : moved) {
          largest = Math.max(largest, share);
        }
        return largest;
      }

      @Override
      public double surrogate() {
        double norm = 0;
        for (double share : moved) {
          double power = share;
          for (int i = 0; i < SQUARINGS; i++) {
            power *= power;
          }
          norm += power;
        }
        for (int i = 0; i < SQUARINGS; i++) {
          norm = Math.sqrt(norm);
        }
        return norm;
      }
    };
  }
}
