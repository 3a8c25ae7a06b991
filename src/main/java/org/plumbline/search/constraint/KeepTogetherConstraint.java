package org.plumbline.search.constraint;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.model.Message;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.WorkingPlan;

/** Each of the named regions either stays as it is, or ends wholly in one district. */
public record KeepTogetherConstraint(String name, IntUnaryOperator regionOf) implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.keep-together", name);
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    int units = plan.problem().reference().units();
    int[] unitsMoved = new int[1 + IntStream.range(0, units).map(regionOf).max().orElse(-1)];
    return Optional.of(
        new RegionCountBudget(plan, regionOf) {
          @Override
          int countAround(int unit, int from, int to) {
            return parts.isSplit(unit) && unitsMoved[regionOf.applyAsInt(unit)] > 0 ? 1 : 0;
          }

          @Override
          void move(int unit, int from, int to) {
            super.move(unit, from, to);
            int region = regionOf.applyAsInt(unit);
            if (region >= 0) {
              unitsMoved[region] +=
                  (from == plan.home(unit) ? 1 : 0) - (to == plan.home(unit) ? 1 : 0);
            }
          }
        });
  }
}
