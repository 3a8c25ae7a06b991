package org.plumbline.report.page.text;

/** How a kind of number is rounded and written. */
public enum NumberStyle {
  /** People, seats and other things that are counted whole. */
  COUNT,
  /** A share, to the nearest per cent. */
  PERCENT,
  /** A share by which plans are compared, to a tenth of a per cent. */
  FINE_PERCENT,
  /** A ratio with no unit, to three places. */
  INDEX,
  /** A score, to three digits or the nearest whole. */
  AMOUNT,
  /** A sum of money, rounded as a score is, in the study's currency. */
  MONEY,
  /** A trip: given in kilometres or a travel table's unit, and shown in the study's unit. */
  TRAVEL;

  private static final int MOST_PLACES = 6;

  /** Two digits' worth of a share. */
  public static NumberStyle forShare(double share) {
    return share < 0.0995 ? FINE_PERCENT : PERCENT;
  }

  boolean isPercent() {
    return this == PERCENT || this == FINE_PERCENT;
  }

  /** The decimal places for a number of this size. */
  int places(double value) {
    double size = Math.abs(value);
    return switch (this) {
      case COUNT, PERCENT -> 0;
      case FINE_PERCENT -> 1;
      case INDEX -> 3;
      case TRAVEL -> size >= 100 ? 0 : size >= 10 ? 1 : 2;
      case AMOUNT, MONEY -> size == 0 ? 0 : Math.max(0, Math.min(MOST_PLACES, 2 - magnitude(size)));
    };
  }

  private static int magnitude(double size) {
    return (int) Math.floor(StrictMath.log10(size));
  }

  /** One in the last place, for a number of this size. */
  public double step(double value) {
    return StrictMath.pow(10, -places(value)) / (isPercent() ? 100 : 1);
  }
}
