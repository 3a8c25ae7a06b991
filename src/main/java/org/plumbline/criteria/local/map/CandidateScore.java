package org.plumbline.criteria.local.map;

import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.DeviationRules;

/**
 * The objective of a search: a candidate's unhappy people over the larger of its people and a least
 * denominator.
 *
 * <p>With σ as the least denominator, that is the strength. With 2βσ, it exceeds a half if and only
 * if the candidate deviates. The two agree at β = ½; at a higher β, a large candidate may deviate
 * when the strongest does not.
 */
record CandidateScore(double leastDenominator) {
  static final double DEVIATES_ABOVE = 0.5;

  static CandidateScore strength(DeviationRules rules) {
    return new CandidateScore(rules.idealSize());
  }

  static CandidateScore deviation(DeviationRules rules) {
    return new CandidateScore(2 * rules.beta() * rules.idealSize());
  }

  double score(double unhappy, double people) {
    return unhappy / (people > leastDenominator ? people : leastDenominator);
  }

  double score(CandidateDistrict candidate) {
    return score(candidate.unhappy(), candidate.people());
  }

  /** The allowed size at which taking the densest people first scores highest. */
  double bestSize(DeviationRules rules) {
    return Math.max(rules.minPeople(), Math.min(rules.maxPeople(), leastDenominator));
  }
}
