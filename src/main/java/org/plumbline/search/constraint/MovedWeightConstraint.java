package org.plumbline.search.constraint;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.MovedWeightCap;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.UnitWeights;
import org.plumbline.search.WorkingPlan;

/** The weights of the units that are away from home sum to at most a cap. */
public record MovedWeightConstraint(Message description, UnitWeights weights, double cap)
    implements Constraint {
  /** At most this share of the people change district. */
  public static Constraint ofPeople(ReferencePlan reference, double share) {
    return new MovedWeightConstraint(
        Message.of("limit.moved-people", share),
        reference.people(),
        share * reference.totalPeople());
  }

  /** At most this share of the units change district, empty ones included. */
  public static Constraint ofUnits(ReferencePlan reference, double share) {
    // 0.29 × 100 is just under 29 in binary.
    double cap = Math.floor(share * reference.placedUnits() * (1 + Tolerance.SUM));
    return new MovedWeightConstraint(Message.of("limit.moved-units", share), reference.ones(), cap);
  }

  /** At most this share of one group's members change district. Every group has the same words. */
  public static Constraint ofGroup(ReferencePlan reference, UnitWeights members, double share) {
    double all = reference.assignment().placed().mapToDouble(members::of).sum();
    return new MovedWeightConstraint(Message.of("limit.moved-group", share), members, share * all);
  }

  @Override
  public Optional<Budget> newBudget(WorkingPlan plan) {
    return Optional.of(new WeightAway(plan, weights, cap * (1 + Tolerance.RUNNING_SUM)));
  }

  @Override
  public List<MovedWeightCap> relaxationRows() {
    return List.of(new MovedWeightCap(weights, cap));
  }

  private record WeightAway(WorkingPlan plan, UnitWeights weights, double cap) implements Budget {
    @Override
    public double use(int unit, int from, int to) {
      int home = plan.home(unit);
      return ((from == home ? 1 : 0) - (to == home ? 1 : 0)) * weights.of(unit);
    }
  }
}
