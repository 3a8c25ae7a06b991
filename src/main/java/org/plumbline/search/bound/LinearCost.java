package org.plumbline.search.bound;

import java.util.List;
import org.plumbline.search.Limits;

/**
 * A cost made of linear forms in how many members of each group each district gains. It is convex,
 * which is what lets it be bounded.
 */
public record LinearCost(Combination combination, List<Form> forms) {
  /** How the forms make the cost. */
  public enum Combination {
    SUM_OF_MAGNITUDES,
    LARGEST
  }

  /** {@code start} is the form's value in the audited plan. */
  public record Form(double start, List<Term> terms) {}

  /** What a form gains with each member of one group that one district gains. */
  public record Term(int district, int group, double coefficient) {}

  /**
   * A cost that no plan within the limits goes below.
   *
   * <p>It is the optimum of the {@link LagrangianRelaxation} where that is small enough to solve as
   * a linear program, and otherwise a little lower. Either way it is worked out from prices by
   * plain arithmetic, so it holds whatever the solver's tolerances.
   */
  public double lowerBound(Limits limits) {
    LagrangianRelaxation relaxation = new LagrangianRelaxation(this, limits);
    double[] prices =
        SimplexMultipliers.find(relaxation)
            .orElseGet(() -> new SubgradientAscent(relaxation).run());
    return relaxation.bound(prices);
  }
}
