package org.plumbline.search.constraint;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/**
 * The summed weights of the reference's districts that are left with no unit come to at least so
 * much. With weights of 1 it counts closures; with their seats, the seats closed; and with negative
 * weights it sets a most.
 */
public record ClosedWeightConstraint(Message description, IntToDoubleFunction weight, double least)
    implements Constraint {
  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    ReferencePlan reference = plan.problem().reference();
    double[] weights =
        IntStream.range(0, reference.districts())
            .mapToDouble(
                district -> reference.unitsIn(district) > 0 ? weight.applyAsDouble(district) : 0)
            .toArray();
    return Optional.of(
        new Budget() {
          @Override
          public double cap() {
            return -least + Tolerance.RUNNING_SUM * Math.abs(least);
          }

          @Override
          public double use(int unit, int from, int to) {
            return (plan.isEmpty(to) ? weights[to] : 0)
                - (plan.units(from) == 1 ? weights[from] : 0);
          }
        });
  }
}
