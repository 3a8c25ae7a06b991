package org.plumbline.criteria.local.definition;

import java.util.List;

/**
 * What is known of one side's candidates under one plan.
 *
 * @param bound a strength that no candidate exceeds, proved
 * @param exact whether the pool is proved to hold a strongest candidate
 * @param cleared whether it is proved that no candidate deviates
 */
public record DeviationResult(CandidatePool pool, double bound, boolean exact, boolean cleared) {
  /** The same result, having also tried these connected sets of units. */
  public DeviationResult including(List<int[]> candidates) {
    CandidatePool larger = pool.copy();
    candidates.forEach(larger::offer);
    return new DeviationResult(larger, Math.max(bound, larger.strength()), exact, cleared);
  }
}
