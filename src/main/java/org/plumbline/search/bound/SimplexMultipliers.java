package org.plumbline.search.bound;

import java.util.Optional;
import org.plumbline.solver.Solvers;

/** The best multipliers for a small relaxation: the duals of its linear program, by simplex. */
final class SimplexMultipliers {
  private static final long MOST_CHOICES = 12_000;
  private static final long MOST_PIVOTS = 50_000;

  private SimplexMultipliers() {}

  /** Empty when the program is too large, or the solver is missing or gives up. */
  static Optional<double[]> find(LagrangianRelaxation relaxation) {
    if (relaxation.choices() > MOST_CHOICES || !Solvers.available()) {
      return Optional.empty();
    }
    AssignmentProgram assignments =
        new AssignmentProgram(relaxation, (unit, district) -> true, false);
    return assignments.program().minimise(MOST_PIVOTS).map(assignments::multipliers);
  }
}
