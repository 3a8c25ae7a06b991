package org.plumbline.measures;

import java.util.List;

/**
 * The trips of one group.
 *
 * @param quantiles the cost that covers 0%, 5%, … 100% of its members
 */
public record TravelSpread(double mean, double median, double p90, List<Double> quantiles) {}
