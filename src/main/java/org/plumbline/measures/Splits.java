package org.plumbline.measures;

import org.plumbline.model.Tolerance;

/**
 * How a plan divides one set of regions.
 *
 * @param split the regions that are in more than one district
 * @param parts the pairs of a region and a district that share a unit
 * @param smallParts the parts of split regions that are {@linkplain #isSmall small}
 */
public record Splits(int split, int parts, int smallParts) {
  public static final double SMALL_SHARE = 0.15;

  /** Whether a part holds under 15% of its district's people. */
  public static boolean isSmall(double partPeople, double districtPeople) {
    return Tolerance.isLower(partPeople, SMALL_SHARE * districtPeople, Tolerance.FIGURE);
  }
}
