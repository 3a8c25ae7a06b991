package org.plumbline.criteria.common;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.bound.LinearCost;
import org.plumbline.search.bound.LinearCost.Form;
import org.plumbline.search.bound.LinearCost.Term;

/**
 * Raises the lowest of the groups' scores, each of which rises in step with the summed site values
 * of the group's members.
 */
public record LowestScoreGoal(String figure, PlanContext context, List<Score> scores)
    implements Goal {
  /** A group's score in the audited plan, and what each further point of utility adds to it. */
  public record Score(int group, double start, double slope) {}

  @Override
  public Objective objective() {
    return new LowestScoreObjective(this);
  }

  @Override
  public OptionalDouble bound(SearchProblem problem) {
    List<Form> negated = scores.stream().map(this::negated).toList();
    LinearCost cost =
        new LinearCost(
            LinearCost.Combination.LARGEST,
            negated,
            context.study().units().groups(),
            context.tally().totalMembers());
    return OptionalDouble.of(-cost.lowerBound(problem));
  }

  private Form negated(Score score) {
    double[] values = siteValues();
    return new Form(
        -score.start(),
        IntStream.range(0, values.length)
            .mapToObj(site -> new Term(site, score.group(), -score.slope() * values[site]))
            .toList());
  }

  double[] siteValues() {
    return context.study().sites().stream()
        .mapToDouble(site -> site.value().orElseThrow())
        .toArray();
  }
}
