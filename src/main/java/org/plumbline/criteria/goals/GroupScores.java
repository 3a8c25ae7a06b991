package org.plumbline.criteria.goals;

import java.util.List;
import org.plumbline.model.Frame;
import org.plumbline.search.Objective;

/**
 * A score for each of some groups that rises in step with its members' summed site values. The
 * lowest score is the figure to raise.
 */
public record GroupScores(Frame frame, List<Score> scores) {
  /** A group's score is {@code offset + slope × utility}. */
  public record Score(int group, double offset, double slope) {}

  public GroupScores {
    scores = List.copyOf(scores);
  }

  /** The negated lowest score, as units move. */
  public Objective objective() {
    return new LowestScoreObjective(this);
  }

  double[] siteValues() {
    return frame.study().sites().stream().mapToDouble(site -> site.value().orElseThrow()).toArray();
  }
}
