package org.plumbline.search.constraint;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.MovedWeightCap;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/** At most this share of the people change district. */
public record MovedPeopleConstraint(ReferencePlan reference, double share) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.moved-people", share);
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    return Optional.of(
        new MovedWeightBudget(plan, reference.people(), cap() * (1 + Tolerance.RUNNING_SUM)));
  }

  @Override
  public List<MovedWeightCap> relaxationRows() {
    return List.of(new MovedWeightCap(reference.people(), cap()));
  }

  private double cap() {
    return share * reference.totalPeople();
  }
}
