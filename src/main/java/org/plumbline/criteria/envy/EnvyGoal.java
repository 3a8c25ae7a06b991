package org.plumbline.criteria.envy;

import java.util.stream.IntStream;
import org.plumbline.criteria.goals.GroupScores;
import org.plumbline.model.Frame;
import org.plumbline.model.Tally;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;

/** A higher mean site value for the group whose mean is lowest. */
final class EnvyGoal implements Goal {
  private final GroupScores means;

  EnvyGoal(Frame frame) {
    Tally tally = frame.tally();
    means =
        new GroupScores(
            frame,
            IntStream.range(0, frame.study().units().groups().size())
                .filter(group -> tally.groupTotal(group) > 0)
                .mapToObj(group -> new GroupScores.Score(group, 0, 1 / tally.groupTotal(group)))
                .toList());
  }

  @Override
  public String figure() {
    return "envy.lowest_mean";
  }

  @Override
  public Objective objective() {
    return means.objective();
  }
}
