package org.plumbline.search;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Message;

/**
 * One limit on a plan. It is immutable, and overrides whichever of these methods state its rule.
 * The search enforces them all. The bound takes in the permitted districts, the sizes and the rows.
 */
public interface Constraint {
  /** The rule in words, for the report. */
  Message description();

  /**
   * Those of these districts, which are ascending, that the unit may be in. The given array is
   * shared: return it or a new one.
   */
  default int[] permitted(int unit, int[] districts) {
    return districts;
  }

  /** Narrows the sizes that districts may have. */
  default void narrow(DistrictSizes sizes) {}

  /** For a cap on a sum over the whole plan, which the search puts a price on. */
  default Optional<Budget> newBudget(WorkingPlan plan) {
    return Optional.empty();
  }

  /** For any other rule: its incremental state, starting at this plan. */
  default Optional<ConstraintTracker> newTracker(WorkingPlan plan) {
    return Optional.empty();
  }

  /** The linear rows that stand for its budget in the bound. */
  default List<MovedWeightCap> relaxationRows() {
    return List.of();
  }

  /** Whether the bound holds for plans that break this limit too, since it leaves the limit out. */
  default boolean isLeftOutOfBound() {
    return false;
  }
}
