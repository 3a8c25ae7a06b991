package org.plumbline.criteria.common;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.search.Limits;
import org.plumbline.search.Objective;
import org.plumbline.search.bound.LinearCost;
import org.plumbline.search.bound.LinearCost.Form;
import org.plumbline.search.bound.LinearCost.Term;

/**
 * Raises the lowest of the groups' scores, each of which rises in step with the summed site values
 * of the group's members.
 */
public record LowestScoreGoal(String figure, PlanContext frame, List<Score> scores)
    implements Goal {
  /** A group's score in the audited plan, and what each further point of utility adds to it. */
  public record Score(int group, double start, double slope) {}

  @Override
  public Objective objective() {
    return new LowestScoreObjective(this);
  }

  @Override
  public OptionalDouble bound(Limits limits) {
    List<Form> negated = scores.stream().map(this::negated).toList();
    return OptionalDouble.of(
        -new LinearCost(LinearCost.Combination.LARGEST, negated).lowerBound(limits));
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
    return frame.study().sites().stream().mapToDouble(site -> site.value().orElseThrow()).toArray();
  }
}
