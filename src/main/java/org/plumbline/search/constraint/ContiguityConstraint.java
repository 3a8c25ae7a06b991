package org.plumbline.search.constraint;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.ConstraintTracker;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/**
 * No district is in more connected pieces than in any of the model plans, and a new one is in one.
 */
public record ContiguityConstraint(List<ReferencePlan> models) implements Constraint {
  public ContiguityConstraint(ReferencePlan reference) {
    this(List.of(reference));
  }

  @Override
  public Message description() {
    return Message.of("limit.contiguity");
  }

  @Override
  public Optional<ConstraintTracker> newTracker(WorkingPlan plan) {
    return Optional.of(new ContiguityTracker(models, plan.toAssignment()));
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }
}
