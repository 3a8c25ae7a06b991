package org.plumbline.report.map.theme;

import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Locale;
import org.plumbline.model.Rounding;

/**
 * How a theme's numbers are written and stored.
 *
 * @param decimals the most that are shown, of the percentage where it is one
 * @param pattern what surrounds the number, such as {@code {0} km}
 */
public record Notation(boolean percent, int decimals, String pattern) {
  public static final Notation SHARE = new Notation(true, 0, "{0}");
  public static final Notation COUNT = new Notation(false, 0, "{0}");

  private static final long MISSING = -1;
  private static final int MOST_DECIMALS = 6;

  /** Shows so many significant digits of a typical one of these ascending values. */
  static Notation suiting(double[] sorted, int digits, String pattern) {
    double[] positive = Arrays.stream(sorted).filter(value -> value > 0).toArray();
    double typical = positive.length == 0 ? 1 : positive[positive.length / 2];
    int decimals = digits - 1 - (int) Math.floor(StrictMath.log10(typical));
    return new Notation(false, Math.max(0, Math.min(MOST_DECIMALS, decimals)), pattern);
  }

  /** Stored numbers are the values times this: one digit more than is shown. */
  public double factor() {
    return StrictMath.pow(10, decimals + (percent ? 3 : 1));
  }

  /** Cuts rather than rounds, so that no value crosses a class's limit or is rounded twice. */
  public long[] store(double[] values) {
    double factor = factor();
    return Arrays.stream(values)
        .mapToLong(
            value ->
                Double.isFinite(value) && value >= 0 ? (long) (value * factor + 1e-6) : MISSING)
        .toArray();
  }

  String bare(double value, Locale language) {
    NumberFormat format = Rounding.format(percent, language);
    format.setMaximumFractionDigits(decimals);
    return format.format(value);
  }

  String write(double value, Locale language) {
    return pattern.replace("{0}", bare(value, language));
  }
}
