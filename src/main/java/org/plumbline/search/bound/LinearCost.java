package org.plumbline.search.bound;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.search.SearchProblem;

/**
 * A cost made of linear forms in how many members of each group each district gains. It is convex,
 * which is what lets it be bounded.
 *
 * @param members each unit's members of each group
 * @param totalMembers the members of all groups that the reference places, which sets the scale
 */
public record LinearCost(
    Combination combination, List<Form> forms, Counts members, double totalMembers) {
  /** How the forms make the cost. */
  public enum Combination {
    SUM_OF_MAGNITUDES,
    SUM_OF_POSITIVE_PARTS,
    LARGEST
  }

  /** {@code start} is the form's value in the reference plan. */
  public record Form(double start, List<Term> terms) {}

  /** What a form gains with each member of one group that one district gains. */
  public record Term(int district, int group, double coefficient) {}

  /**
   * A cost that no feasible plan goes below.
   *
   * <p>It is the optimum of the {@link LagrangianRelaxation} where that is small enough to solve as
   * a linear program, and otherwise a little lower. Either way it follows from the multipliers by
   * plain arithmetic, so it holds whatever the solver's tolerances.
   */
  public double lowerBound(SearchProblem problem) {
    LagrangianRelaxation relaxation = new LagrangianRelaxation(this, problem);
    return relaxation.bound(
        SimplexMultipliers.find(relaxation)
            .orElseGet(() -> new SubgradientAscent(relaxation).run()));
  }

  /** A {@link ConnectedStart}. Empty when the problem is too large, or no plan is found. */
  public Optional<Assignment> connectedStart(SearchProblem problem) {
    return ConnectedStart.find(new LagrangianRelaxation(this, problem));
  }
}
