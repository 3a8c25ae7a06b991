package org.plumbline.criteria.local.definition;

import org.plumbline.model.Footprints;
import org.plumbline.model.Tolerance;

/**
 * The conditions for a set of units to be a candidate district, and for a candidate to be a
 * deviating group.
 *
 * @param idealSize σ, the people in a district of the right size
 * @param epsilon how far a candidate's people may be from σ, as a share of it
 * @param beta the share of σ that a deviating group's unhappy people must exceed
 * @param minCompactness the least Polsby-Popper score of a candidate; zero where shape is not
 *     judged
 */
public record DeviationRules(double idealSize, double epsilon, double beta, double minCompactness) {
  /** Whether {@code value} is above a non-negative {@code limit} by more than rounding. */
  public static boolean exceeds(double value, double limit) {
    return value > limit * (1 + Tolerance.FIGURE);
  }

  /** The fewest people in a candidate, with rounding allowed for. */
  public double minPeople() {
    return (1 - epsilon) * idealSize * (1 - Tolerance.FIGURE);
  }

  /** The most people in a candidate, with rounding allowed for. */
  public double maxPeople() {
    return (1 + epsilon) * idealSize * (1 + Tolerance.FIGURE);
  }

  public boolean fits(double people) {
    return people >= minPeople() && people <= maxPeople();
  }

  /** Whether a connected set of this size and shape is a candidate. */
  public boolean allows(double people, double area, double perimeter) {
    return fits(people) && !exceeds(minCompactness, Footprints.polsbyPopper(area, perimeter));
  }

  public double strength(double unhappy, double people) {
    return unhappy / Math.max(people, idealSize);
  }

  /**
   * The number that one side's unhappy people must exceed for a candidate of this size to deviate.
   */
  public double needed(double people) {
    return Math.max(people / 2, beta * idealSize);
  }

  public boolean deviates(double unhappy, double people) {
    return exceeds(unhappy, needed(people));
  }
}
