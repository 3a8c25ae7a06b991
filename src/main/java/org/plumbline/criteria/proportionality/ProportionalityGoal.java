package org.plumbline.criteria.proportionality;

import java.util.List;
import org.plumbline.criteria.goals.GroupScores;
import org.plumbline.model.Frame;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;

/** A higher position for the group that stands lowest between its worst and its best. */
final class ProportionalityGoal implements Goal {
  private final GroupScores positions;

  /** Takes each group's worst and best from the finding on the frame's own plan. */
  ProportionalityGoal(Frame frame, ProportionalityFinding finding) {
    List<String> names = frame.study().units().groups().names();
    positions =
        new GroupScores(
            frame,
            finding.groups().entrySet().stream()
                .map(entry -> position(names.indexOf(entry.getKey()), entry.getValue()))
                .toList());
  }

  private static GroupScores.Score position(int group, ProportionalityFinding.Standing standing) {
    double range = standing.best() - standing.worst();
    return Costs.isLower(standing.worst(), standing.best())
        ? new GroupScores.Score(group, -standing.worst() / range, 1 / range)
        : new GroupScores.Score(group, 1, 0);
  }

  @Override
  public String figure() {
    return "proportionality.lowest_position";
  }

  @Override
  public Objective objective() {
    return positions.objective();
  }
}
