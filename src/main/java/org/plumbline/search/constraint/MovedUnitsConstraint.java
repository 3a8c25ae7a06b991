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

/** At most this share of the units change district, empty ones included. */
public record MovedUnitsConstraint(ReferencePlan reference, double share) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.moved-units", share);
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    return Optional.of(new MovedWeightBudget(plan, reference.ones(), cap()));
  }

  @Override
  public List<MovedWeightCap> relaxationRows() {
    return List.of(new MovedWeightCap(reference.ones(), cap()));
  }

  private double cap() {
    // 0.29 × 100 is just under 29 in binary.
    return Math.floor(share * reference.placedUnits() * (1 + Tolerance.SUM));
  }
}
