package org.plumbline.search.constraint;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.plumbline.model.Message;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.WorkingPlan;

/** No more of the named regions are split among districts than in the reference. */
public record RegionSplitsConstraint(String name, IntUnaryOperator regionOf) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.region-splits", name);
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    return Optional.of(
        new RegionCountBudget(plan, regionOf) {
          @Override
          int countAround(int unit, int from, int to) {
            return parts.isSplit(unit) ? 1 : 0;
          }
        });
  }
}
