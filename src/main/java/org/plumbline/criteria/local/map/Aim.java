package org.plumbline.criteria.local.map;

import org.plumbline.criteria.local.definition.Group;
import org.plumbline.criteria.local.definition.Rules;

/**
 * The figure that a search raises: unhappy people over the larger of a group's people and a pivot.
 *
 * <p>With σ as the pivot, that is the strength. With 2βσ, it passes a half just when the group
 * deviates. The two agree at β = ½; at a higher β, a large group may deviate when the strongest
 * does not.
 */
record Aim(double pivot) {
  static final double DEVIATES_ABOVE = 0.5;

  static Aim strength(Rules rules) {
    return new Aim(rules.idealSize());
  }

  static Aim deviation(Rules rules) {
    return new Aim(2 * rules.beta() * rules.idealSize());
  }

  double score(double unhappy, double people) {
    return unhappy / (people > pivot ? people : pivot);
  }

  double score(Group group) {
    return score(group.unhappy(), group.people());
  }

  /** The allowed size at which taking the densest people first scores highest. */
  double bestSize(Rules rules) {
    return Math.max(rules.fewest(), Math.min(rules.most(), pivot));
  }
}
