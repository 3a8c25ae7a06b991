package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Tally;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.bound.LinearCost;
import org.plumbline.search.bound.LinearCost.Form;
import org.plumbline.search.bound.LinearCost.Term;

/** A smaller gap. */
record ParityGoal(PlanContext context) implements Goal {
  @Override
  public String figure() {
    return "parity.gap";
  }

  @Override
  public Objective objective() {
    return new GapObjective(context);
  }

  @Override
  public OptionalDouble bound(SearchProblem problem) {
    List<Form> forms =
        Arrays.stream(context.assignment().districts())
            .boxed()
            .flatMap(district -> groups().mapToObj(group -> excess(district, group)))
            .toList();
    LinearCost gap =
        new LinearCost(
            LinearCost.Combination.SUM_OF_MAGNITUDES,
            forms,
            context.study().units().groups(),
            context.tally().totalMembers());
    return OptionalDouble.of(Math.max(0, gap.lowerBound(problem)));
  }

  /** The group's members in the district beyond its overall share, as a part of the gap. */
  private Form excess(int district, int group) {
    Tally tally = context.tally();
    double share = tally.groupTotal(group) / tally.totalMembers();
    double weight = 1 / (2 * tally.totalMembers());
    return new Form(
        weight * (tally.members(district, group) - share * tally.members(district)),
        groups()
            .mapToObj(
                other -> new Term(district, other, weight * ((other == group ? 1 : 0) - share)))
            .toList());
  }

  private IntStream groups() {
    return IntStream.range(0, context.study().units().groups().size());
  }
}
