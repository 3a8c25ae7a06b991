package org.plumbline.search.constraint;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/**
 * The people above capacity, summed over all sites, number no more than in a model plan.
 *
 * @param capacities positive infinity for a site that has none
 */
public record OverflowConstraint(ReferencePlan model, List<Double> capacities)
    implements Constraint {
  @Override
  public Message description() {
    return Message.of("limit.overflow");
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    ReferencePlan reference = plan.problem().reference();
    double cap =
        overflow(model) - overflow(reference) + Tolerance.RUNNING_SUM * model.totalPeople();
    return Optional.of(
        new Budget() {
          @Override
          public double cap() {
            return cap;
          }

          @Override
          public double use(int unit, int from, int to) {
            double people = reference.people().of(unit);
            return above(from, plan.people(from) - people)
                - above(from, plan.people(from))
                + above(to, plan.people(to) + people)
                - above(to, plan.people(to));
          }
        });
  }

  private double overflow(ReferencePlan plan) {
    return IntStream.range(0, plan.districts())
        .mapToDouble(site -> above(site, plan.peopleIn(site)))
        .sum();
  }

  private double above(int site, double people) {
    return Math.max(0, people - capacities.get(site));
  }
}
