package org.plumbline.criteria.proportionality;

import org.plumbline.criteria.PlanDetails;

/**
 * How near {@code ideal-max-min} came to its bound.
 *
 * @param gap the bound less the plan's lowest position
 * @param relaxationSolved whether the bound is the linear program's own value, and not just above
 *     it
 */
public record IdealMaxMinDetails(double gap, boolean relaxationSolved) implements PlanDetails {}
