package org.plumbline.criteria.envy;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.criteria.common.LowestScoreGoal;
import org.plumbline.criteria.common.LowestScoreGoal.Score;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;

/** A higher mean site value for the group whose mean is lowest. */
final class EnvyGoal {
  private EnvyGoal() {}

  /** Takes the finding on the context's own plan. */
  static Goal of(PlanContext context, EnvyFinding finding) {
    List<String> names = context.study().units().groups().names();
    List<Score> means = new ArrayList<>();
    finding
        .means()
        .forEach(
            (name, mean) -> {
              int group = names.indexOf(name);
              means.add(new Score(group, mean, 1 / context.tally().groupTotal(group)));
            });
    return new LowestScoreGoal("envy.lowest_mean", context, means);
  }
}
