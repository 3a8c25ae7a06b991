package org.plumbline.measures.change;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a plan differs from an earlier one, among the units that both place.
 *
 * @param moved the share of people placed otherwise, whose number is {@code people}
 * @param closed the ids of the districts that only the earlier plan uses
 * @param opened those that only the later plan uses
 * @param flows one for each pair of districts that people move between, the largest first
 * @param byGroup each group and then each subgroup that has members
 * @param funding who has more or less per person, movers or not; absent without funding
 * @param movedTwice for a computed plan, the share whom the audited plan moves and this one moves
 *     to a third district
 */
public record PlanChange(
    double moved,
    double people,
    List<String> closed,
    List<String> opened,
    List<Flow> flows,
    Map<String, GroupChange> byGroup,
    Optional<FundingChange> funding,
    OptionalDouble movedTwice) {

  /** People who move between two districts, with each one's value and funding per person. */
  public record Flow(
      String from,
      String to,
      double people,
      OptionalDouble valueBefore,
      OptionalDouble valueAfter,
      OptionalDouble fundingBefore,
      OptionalDouble fundingAfter) {}

  /**
   * What the change does to one group.
   *
   * @param members those whom both plans place
   * @param people those of them who move, whose share of the members is {@code moved}
   * @param shareOfMovers among the movers of all groups or, for a subgroup, among all who move;
   *     absent when there are none
   * @param ratio {@code moved} over {@code othersMoved}; absent when that is zero
   * @param othersMoved the share moved of the other groups' members or, for a subgroup, of the
   *     other people
   * @param toLowerValue the share of its members who move to a site of lower value
   * @param travelBefore its movers' mean trip, over those with a route under both plans
   * @param meanValueBefore the mean over all its members, movers or not, as are the later three
   */
  public record GroupChange(
      double members,
      double people,
      double moved,
      OptionalDouble shareOfMovers,
      OptionalDouble ratio,
      double othersMoved,
      OptionalDouble toLowerValue,
      OptionalDouble toHigherValue,
      OptionalDouble travelBefore,
      OptionalDouble travelAfter,
      OptionalDouble meanValueBefore,
      OptionalDouble meanValueAfter,
      OptionalDouble meanFundingBefore,
      OptionalDouble meanFundingAfter) {}

  /**
   * The people whose district's funding per person falls or rises by more than {@link #MARGIN}.
   *
   * @param largestLoss the largest share of it that anyone loses; zero if nobody loses
   */
  public record FundingChange(double losers, double gainers, double largestLoss) {
    public static final double MARGIN = 0.01;
  }

  /** The people who move to a site of lower value; zero where sites have no values. */
  public double peopleToLowerValue() {
    return peopleWhoseValueChanges(-1);
  }

  public double peopleToHigherValue() {
    return peopleWhoseValueChanges(1);
  }

  private double peopleWhoseValueChanges(int sign) {
    return flows.stream()
        .filter(flow -> sign * (flow.valueAfter().orElse(0) - flow.valueBefore().orElse(0)) > 0)
        .mapToDouble(Flow::people)
        .sum();
  }

  public PlanChange withMovedTwice(double share) {
    return new PlanChange(
        moved, people, closed, opened, flows, byGroup, funding, OptionalDouble.of(share));
  }
}
