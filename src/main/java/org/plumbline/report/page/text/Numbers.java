package org.plumbline.report.page.text;

import java.text.NumberFormat;
import java.util.Locale;
import org.plumbline.model.Rounding;

/** Writes digits in one language. Not for use from several threads. */
final class Numbers {
  static final String MINUS = "−";

  private static final int TICK_PLACES = 8;

  private final NumberFormat plain;
  private final NumberFormat percent;

  Numbers(Locale language) {
    plain = Rounding.format(false, language);
    percent = Rounding.format(true, language);
  }

  String fixed(NumberStyle style, double value, int places) {
    return write(style, value, places, places);
  }

  /** A round number, with no trailing zeros. */
  String shortest(NumberStyle style, double value) {
    return write(style, value, 0, TICK_PLACES);
  }

  private String write(NumberStyle style, double value, int leastPlaces, int mostPlaces) {
    NumberFormat format = style.isPercent() ? percent : plain;
    format.setMaximumFractionDigits(mostPlaces);
    format.setMinimumFractionDigits(leastPlaces);
    String size = format.format(Math.abs(value));
    boolean negative = value < 0 && !size.equals(format.format(0));
    return negative ? MINUS + size : size;
  }
}
