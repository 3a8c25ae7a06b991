package org.plumbline.criteria.spatial;

import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchParameters;

/** A lower index. It has no bound: a ratio over borders that move has no linear relaxation. */
record SpatialGoal(PlanContext frame) implements Goal {
  /**
   * Steps are slow here, and a few outliers' gains inflate the typical one: so fewer, and cooler.
   */
  private static final SearchParameters TACTICS =
      new SearchParameters(
          1,
          0.6,
          SearchParameters.DEFAULT.scouting(),
          1.2,
          SearchParameters.DEFAULT.mergeAndSplit());

  @Override
  public SearchParameters tactics() {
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
