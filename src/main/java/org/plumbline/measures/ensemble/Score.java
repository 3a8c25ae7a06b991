package org.plumbline.measures.ensemble;

import java.util.List;
import java.util.Map;

/**
 * One plan's figures.
 *
 * @param figures without those that mean nothing for this plan
 * @param sortedShares the first party's share in each district that has votes, lowest first
 * @param fingerprint equal for the same districts, however they are numbered
 */
record Score(Map<PlanStatistic, Double> figures, List<Double> sortedShares, long fingerprint) {}
