package org.plumbline.criteria.local.corridor;

import java.util.OptionalDouble;
import org.plumbline.criteria.PlanDetails;

/**
 * How {@code ideal-local-fairness} was drawn.
 *
 * @param unbalancedShare the share of people in districts of a size that is not allowed
 * @param uniformBeta the least β at which the uniform partition is fair; absent when no partition
 *     is balanced
 * @param leastBeta for a clustered plan, the least β at which a balanced partition was found fair
 * @param leastBetaBound with it, the β below which none is, proved; the same unless steps ran out
 */
public record IdealPartitionDetails(
    Construction construction,
    int districts,
    double unbalancedShare,
    OptionalDouble uniformBeta,
    OptionalDouble leastBeta,
    OptionalDouble leastBetaBound)
    implements PlanDetails {

  /** Both kinds are fair at the study's β. */
  public enum Construction {
    /** Every district has an allowed size. */
    BALANCED,
    /** No such plan was found, so a few districts are let off the rule of size. */
    CLUSTERED
  }
}
