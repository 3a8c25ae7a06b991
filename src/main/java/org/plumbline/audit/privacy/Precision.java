package org.plumbline.audit.privacy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.plumbline.model.Tolerance;

/** How coarsely each kind of number is published, as {@code docs/publishing.md} states. */
record Precision(int minCount) {
  private static final int DIGITS = 4;
  private static final int DECIMALS = 3;
  private static final int PERCENTILE_DIGITS = 2;

  /** Shares of split units leave sums a little off the whole number that they stand for. */
  private static final double SLACK = 1e-6;

  boolean isSmall(double people) {
    return people < minCount - SLACK;
  }

  /** Whether there is somebody, but too few. */
  boolean isFew(double people) {
    return people > SLACK && isSmall(people);
  }

  /** Whether the 90th percentile of these people's trips marks off enough of them. */
  boolean allowsPercentiles(double people) {
    return !isSmall(people / 10);
  }

  double nearestMultiple(double people) {
    return (double) Math.round((people + SLACK) / minCount) * minCount;
  }

  /** Zero only for nobody. */
  double count(double people) {
    return isFew(people) ? minCount : nearestMultiple(people);
  }

  /** An exact share would give the exact count back. */
  double share(double share, double whole) {
    return count(whole) > 0 ? count(share * whole) / count(whole) : 0;
  }

  /** A sum over people, which with its mean would give their exact number. */
  double sum(double sum, double mean) {
    return mean == 0 ? 0 : figure(mean) * count(sum / mean);
  }

  /**
   * Pages round again, so 0.6348 must not become 0.635 and then 64%. A result that ends in a
   * decimal 5 takes one more digit, towards the exact value.
   */
  static double figure(double value) {
    BigDecimal rounded = rounded(value, RoundingMode.HALF_UP);
    BigDecimal digits = rounded.stripTrailingZeros();
    double error = value - rounded.doubleValue();
    if (digits.scale() < 1
        || digits.unscaledValue().intValue() % 5 != 0
        || Math.abs(error) < Tolerance.FIGURE) {
      return rounded.doubleValue();
    }
    return rounded.add(BigDecimal.valueOf(error > 0 ? 1 : -1, rounded.scale() + 1)).doubleValue();
  }

  static double figure(double value, RoundingMode mode) {
    return rounded(value, mode).doubleValue();
  }

  private static BigDecimal rounded(double value, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    return exact.setScale(Math.min(DECIMALS, DIGITS - wholeDigits), mode);
  }

  /** A percentile is one unit's trip, which more digits would identify. */
  static double percentile(double trip) {
    return BigDecimal.valueOf(trip).round(new MathContext(PERCENTILE_DIGITS)).doubleValue();
  }
}
