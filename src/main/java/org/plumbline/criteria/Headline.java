package org.plumbline.criteria;

/**
 * A criterion's leading figure.
 *
 * @param figure its path in {@code audit.json}, such as {@code parity.gap}
 */
public record Headline(String figure, double value, boolean lowerIsBetter) {
  /** Differences this small, relative to the figure, are rounding. */
  private static final double NOISE = 1e-9;

  public boolean isBetterThan(Headline other) {
    double gain = lowerIsBetter ? other.value - value : value - other.value;
    return gain > NOISE * Math.max(1, Math.abs(other.value));
  }
}
