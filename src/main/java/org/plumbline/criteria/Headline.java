package org.plumbline.criteria;

import org.plumbline.model.Tolerance;

/**
 * A criterion's leading figure.
 *
 * @param figure its path in {@code audit.json}, such as {@code parity.gap}
 */
public record Headline(String figure, double value, boolean lowerIsBetter) {

  public boolean isBetterThan(Headline other) {
    return lowerIsBetter
        ? Tolerance.isLower(value, other.value, Tolerance.FIGURE)
        : Tolerance.isLower(-value, -other.value, Tolerance.FIGURE);
  }
}
