package org.plumbline.criteria.local.definition;

import java.util.List;

/**
 * What is known of one side's groups under one plan.
 *
 * @param bound a strength that no group exceeds, proved
 * @param exact whether the catalogue is proved to hold a strongest group
 * @param cleared whether it is proved that no group deviates
 */
public record DeviationResult(
    CandidatePool catalogue, double bound, boolean exact, boolean cleared) {
  /** The same survey, having also tried these connected sets of units. */
  public DeviationResult including(List<int[]> candidates) {
    CandidatePool larger = catalogue.copy();
    candidates.forEach(larger::offer);
    return new DeviationResult(larger, Math.max(bound, larger.strength()), exact, cleared);
  }
}
