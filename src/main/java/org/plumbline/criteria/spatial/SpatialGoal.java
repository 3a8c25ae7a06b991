package org.plumbline.criteria.spatial;

import java.util.Optional;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.Tactics;

/** A lower index. It has no bound: a ratio over borders that move has no linear relaxation. */
record SpatialGoal(Frame frame) implements Goal {
  /**
   * Steps are slow here, and a few outliers' gains inflate the typical one: so fewer, and cooler.
   */
  private static final Tactics TACTICS =
      new Tactics(1, 0.6, Tactics.DEFAULT.scouting(), 1.2, Tactics.DEFAULT.mergeAndSplit());

  @Override
  public Tactics tactics() {
    return TACTICS;
  }

  @Override
  public String figure() {
    return "spatial-inequality.index";
  }

  @Override
  public Objective objective() {
    return new IndexObjective(frame);
  }

  @Override
  public Optional<Message> obstacle() {
    return frame.study().hasFunding()
        ? Optional.empty()
        : Optional.of(Message.of("spatial.no-funding"));
  }
}
