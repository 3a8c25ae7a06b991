package org.plumbline.criteria.local.map;

import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.DeviationRules;

/**
 * The figure that a search raises: unhappy people over the larger of a group's people and a pivot.
 *
 * <p>With σ as the pivot, that is the strength. With 2βσ, it passes a half just when the group
 * deviates. The two agree at β = ½; at a higher β, a large group may deviate when the strongest
 * does not.
 */
record CandidateScore(double pivot) {
  static final double DEVIATES_ABOVE = 0.5;

  static CandidateScore strength(DeviationRules rules) {
    return new CandidateScore(rules.idealSize());
  }

  static CandidateScore deviation(DeviationRules rules) {
    return new CandidateScore(2 * rules.beta() * rules.idealSize());
  }

  double score(double unhappy, double people) {
    return unhappy / (people > pivot ? people : pivot);
  }

  double score(CandidateDistrict candidate) {
    return score(candidate.unhappy(), candidate.people());
  }

  /** The allowed size at which taking the densest people first scores highest. */
  double bestSize(DeviationRules rules) {
    return Math.max(rules.fewest(), Math.min(rules.most(), pivot));
  }
}
