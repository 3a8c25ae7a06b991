package org.plumbline.search.constraint;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.Travel;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.WorkingPlan;

/**
 * The mean trip grows by at most a share. No unit may move to a site with no route, since that
 * would drop its trip from the mean.
 *
 * <p>The rule is a sum over units: each one's people, times how far their trip exceeds the highest
 * mean allowed. It holds while that sum is at most zero.
 */
public final class MeanTravelConstraint implements Constraint {
  private final ReferencePlan reference;
  private final Travel travel;
  private final double growth;
  private final double highestMean;

  /** How far below zero the reference's sum is. */
  private final double slack;

  /** {@code mean} is the mean trip that may grow, which need not be the reference's. */
  public MeanTravelConstraint(ReferencePlan reference, Travel travel, double mean, double growth) {
    this.reference = reference;
    this.travel = travel;
    this.growth = growth;
    highestMean = mean * (1 + growth);
    slack =
        -reference
            .assignment()
            .placed()
            .mapToDouble(unit -> excess(unit, reference.home(unit)))
            .sum();
  }

  @Override
  public Message description() {
    return Message.of("limit.mean-travel", growth);
  }

  @Override
  public int[] permitted(int unit, int[] districts) {
    int[] routed =
        Arrays.stream(districts)
            .filter(
                site -> site == reference.home(unit) || Double.isFinite(travel.cost(unit, site)))
            .toArray();
    return routed.length == districts.length ? districts : routed;
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    return Optional.of(new AddedTravel(plan.problem()));
  }

  private double excess(int unit, int district) {
    double cost = travel.cost(unit, district);
    return Double.isFinite(cost) ? reference.people().of(unit) * (cost - highestMean) : 0;
  }

  /** Looks up a unit's trips when it first moves, and remembers them. */
  private final class AddedTravel implements Budget {
    private static final double[] UNKNOWN = {};

    private final SearchProblem problem;
    private final double[][] excessByChoice = new double[reference.units()][];

    AddedTravel(SearchProblem problem) {
      this.problem = problem;
      Arrays.fill(excessByChoice, UNKNOWN);
    }

    @Override
    public double cap() {
      return slack;
    }

    @Override
    public double use(int unit, int from, int to) {
      return rememberedExcess(unit, to) - rememberedExcess(unit, from);
    }

    private double rememberedExcess(int unit, int district) {
      int[] choices = problem.permitted(unit);
      int choice = Arrays.binarySearch(choices, district);
      if (choice < 0) {
        return excess(unit, district);
      }
      if (excessByChoice[unit].length == 0) {
        excessByChoice[unit] =
            Arrays.stream(choices).mapToDouble(site -> excess(unit, site)).toArray();
      }
      return excessByChoice[unit][choice];
    }
  }
}
