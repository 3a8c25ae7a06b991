package org.plumbline.report.map.theme;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.plumbline.report.map.MapWords;

/**
 * Classes of a number, each with a colour. They are the same for every plan.
 *
 * @param breaks where each class but the first begins
 */
public record ColourScale(List<Double> breaks, List<String> colours, Notation notation) {
  private static final int CLASSES = 5;
  private static final int MOST_CLASSES = 7;

  /** Among fewer values than this, none is treated as an outlier. */
  private static final int FEW = 30;

  private static final List<Integer> ROUND_DIGITS = List.of(1, 2, 3, 5);

  static ColourScale ramp(List<Double> breaks, String colour, Notation notation) {
    return new ColourScale(breaks, Palette.ramp(colour, breaks.size() + 1), notation);
  }

  /** Even steps of a round size, small enough that a small group still shows. */
  static ColourScale ofShares(double[] sorted, String colour) {
    double high = sorted.length == 0 ? 1 : sorted[(int) (0.98 * sorted.length)];
    int percent =
        IntStream.of(1, 2, 5, 10)
            .filter(step -> high <= step * (CLASSES + 1) / 100.0)
            .findFirst()
            .orElse(20);
    return ramp(
        IntStream.range(1, CLASSES).mapToObj(step -> step * percent / 100.0).toList(),
        colour,
        Notation.SHARE);
  }

  /**
   * Even steps of a round size over all but the outliers, so that equal changes in colour mean
   * equal differences.
   */
  static ColourScale ofAmounts(double[] sorted, String colour, Notation notation) {
    if (sorted.length == 0) {
      return ramp(List.of(), colour, notation);
    }
    int outliers = sorted.length < FEW ? 0 : sorted.length / 10;
    double low = sorted[outliers];
    double high = sorted[sorted.length - 1 - outliers];
    for (BigDecimal power = BigDecimal.ONE.movePointLeft(notation.decimals());
        ;
        power = power.movePointRight(1)) {
      for (int digits : ROUND_DIGITS) {
        BigDecimal step = power.multiply(BigDecimal.valueOf(digits));
        long first = BigDecimal.valueOf(low).divideToIntegralValue(step).longValue() + 1;
        long last = BigDecimal.valueOf(high).divideToIntegralValue(step).longValue();
        if (last - first + 2 <= MOST_CLASSES) {
          return ramp(
              LongStream.rangeClosed(first, last)
                  .mapToObj(steps -> step.multiply(BigDecimal.valueOf(steps)).doubleValue())
                  .toList(),
              colour,
              notation);
        }
      }
    }
  }

  /** Deeper the further the first side's share is from a half, in the colour of the side ahead. */
  static ColourScale ofLead(String first, String second) {
    return new ColourScale(
        List.of(0.35, 0.45, 0.5, 0.55, 0.65),
        Stream.concat(
                Stream.of(0.85, 0.5, 0.22).map(strength -> Palette.tone(second, strength)),
                Stream.of(0.22, 0.5, 0.85).map(strength -> Palette.tone(first, strength)))
            .toList(),
        Notation.SHARE);
  }

  /** The value's class, or -1 for a missing value. */
  public int classOf(double value) {
    return Double.isFinite(value)
        ? (int) breaks.stream().filter(limit -> value >= limit).count()
        : -1;
  }

  public List<String> labels(MapWords words) {
    if (breaks.isEmpty()) {
      return List.of(words.get("class.only"));
    }
    Locale language = words.language();
    List<String> labels = new ArrayList<>();
    labels.add(words.get("class.lowest", notation.write(breaks.get(0), language)));
    for (int i = 1; i < breaks.size(); i++) {
      labels.add(
          words.get(
              "class.between",
              notation.bare(breaks.get(i - 1), language),
              notation.write(breaks.get(i), language)));
    }
    labels.add(words.get("class.highest", notation.write(breaks.get(breaks.size() - 1), language)));
    return labels;
  }
}
