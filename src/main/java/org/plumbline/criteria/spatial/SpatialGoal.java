package org.plumbline.criteria.spatial;

import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchParameters;

/** A lower index. It has no bound: a ratio over borders that move has no linear relaxation. */
record SpatialGoal(PlanContext context) implements Goal {
  /**
   * Steps are slow here, and a few outliers' gains inflate the typical one: so it takes fewer, at a
   * lower temperature.
   */
  private static final SearchParameters PARAMETERS =
      new SearchParameters(
          1,
          0.6,
          SearchParameters.DEFAULT.exploration(),
          1.2,
          SearchParameters.DEFAULT.recombination());

  @Override
  public SearchParameters parameters() {
    return PARAMETERS;
  }

  @Override
  public String figure() {
    return "spatial-inequality.index";
  }

  @Override
  public Objective objective() {
    return new IndexObjective(context);
  }

  @Override
  public Optional<Message> obstacle() {
    return context.study().hasFunding()
        ? Optional.empty()
        : Optional.of(Message.of("spatial.no-funding"));
  }
}
