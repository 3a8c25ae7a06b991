package org.plumbline.criteria.local.definition;

import org.plumbline.model.Footprints;

/**
 * What a set of units must be to count as a group, and what a group must be to deviate.
 *
 * @param idealSize σ, the people in a district of the right size
 * @param epsilon how far a group's people may be from σ, as a share of it
 * @param beta the share of σ that a deviating group's unhappy people must exceed
 * @param minCompactness the least Polsby-Popper score of a group; zero where shape is not judged
 */
public record DeviationRules(double idealSize, double epsilon, double beta, double minCompactness) {
  /** Figures this close, relative to their size, differ only by rounding and count as equal. */
  public static final double ROUNDING = 1e-9;

  /** Whether {@code value} is above a non-negative {@code limit} by more than rounding. */
  public static boolean exceeds(double value, double limit) {
    return value > limit * (1 + ROUNDING);
  }

  /** The fewest people in a group, with rounding allowed for. */
  public double fewest() {
    return (1 - epsilon) * idealSize * (1 - ROUNDING);
  }

  /** The most people in a group, with rounding allowed for. */
  public double most() {
    return (1 + epsilon) * idealSize * (1 + ROUNDING);
  }

  public boolean fits(double people) {
    return people >= fewest() && people <= most();
  }

  /** Whether a connected set of this size and shape is a group. */
  public boolean allows(double people, double area, double perimeter) {
    return fits(people) && !exceeds(minCompactness, Footprints.polsbyPopper(area, perimeter));
  }

  public double strength(double unhappy, double people) {
    return unhappy / Math.max(people, idealSize);
  }

  /** The number that one side's unhappy people must exceed for a group of this size to deviate. */
  public double needed(double people) {
    return Math.max(people / 2, beta * idealSize);
  }

  public boolean deviates(double unhappy, double people) {
    return exceeds(unhappy, needed(people));
  }
}
