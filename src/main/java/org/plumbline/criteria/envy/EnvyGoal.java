package org.plumbline.criteria.envy;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.criteria.goals.LowestScoreGoal;
import org.plumbline.criteria.goals.LowestScoreGoal.Score;
import org.plumbline.model.Frame;
import org.plumbline.search.Goal;

/** A higher mean site value for the group whose mean is lowest. */
final class EnvyGoal {
  private EnvyGoal() {}

  /** Takes the finding on the frame's own plan. */
  static Goal of(Frame frame, EnvyFinding finding) {
    List<String> names = frame.study().units().groups().names();
    List<Score> means = new ArrayList<>();
    finding
        .means()
        .forEach(
            (name, mean) -> {
              int group = names.indexOf(name);
              means.add(new Score(group, mean, 1 / frame.tally().groupTotal(group)));
            });
    return new LowestScoreGoal("envy.lowest_mean", frame, means);
  }
}
