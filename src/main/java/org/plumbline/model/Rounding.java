package org.plumbline.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;

/** The rounding of displayed numbers: to the nearest, and a half away from zero. */
public final class Rounding {
  private static final RoundingMode MODE = RoundingMode.HALF_UP;

  private Rounding() {}

  public static double toPlaces(double value, int places) {
    return new BigDecimal(value).setScale(places, MODE).doubleValue();
  }

  /** A new format for plain numbers, or for shares as percentages. */
  public static NumberFormat format(boolean percent, Locale language) {
    return rounding(
        percent
            ? NumberFormat.getPercentInstance(language)
            : NumberFormat.getNumberInstance(language));
  }

  /** A new format for the style in {@code {0,number,STYLE}}. */
  static NumberFormat format(String style, Locale language) {
    return switch (style) {
      case "" -> format(false, language);
      case "percent" -> format(true, language);
      case "integer" -> rounding(NumberFormat.getIntegerInstance(language));
      default -> rounding(new DecimalFormat(style, DecimalFormatSymbols.getInstance(language)));
    };
  }

  private static NumberFormat rounding(NumberFormat format) {
    format.setRoundingMode(MODE);
    return format;
  }
}
