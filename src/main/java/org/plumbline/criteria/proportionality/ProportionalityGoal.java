package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.criteria.common.LowestScoreGoal;
import org.plumbline.criteria.common.LowestScoreGoal.Score;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;

/** A higher position for the group that stands lowest between its worst and its best. */
final class ProportionalityGoal {
  private ProportionalityGoal() {}

  /** Takes the finding on the context's own plan. */
  static Goal of(PlanContext context, ProportionalityFinding finding) {
    List<String> names = context.study().units().groups().names();
    List<Score> positions = new ArrayList<>();
    finding
        .groups()
        .forEach(
            (name, standing) -> {
              double span = standing.best() - standing.worst();
              positions.add(
                  new Score(names.indexOf(name), standing.position(), span > 0 ? 1 / span : 0));
            });
    return new LowestScoreGoal("proportionality.lowest_position", context, positions);
  }
}
