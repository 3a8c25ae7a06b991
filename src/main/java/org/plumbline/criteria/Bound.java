package org.plumbline.criteria;

/** A proven limit on a figure, such as {@code parity.gap}. */
public record Bound(String figure, Side side, double value) {
  /** Whether no plan goes below the value, or none above. */
  public enum Side {
    LOWER,
    UPPER
  }
}
