package org.plumbline.report.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Classes of a number, each with a colour. They are the same for every plan.
 *
 * @param breaks where each class but the first begins
 */
record Scale(List<Double> breaks, List<String> colours, Notation notation) {
  private static final int CLASSES = 5;

  static Scale ramp(List<Double> breaks, String colour, Notation notation) {
    return new Scale(breaks, Palette.ramp(colour, breaks.size() + 1), notation);
  }

  /** Even steps of a round size, small enough that a small group's homes still show. */
  static Scale ofShares(double[] sorted, String colour) {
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

  /** About as many values in each class, with limits as round as keeps them apart. */
  static Scale ofQuantiles(double[] sorted, String colour, Notation notation) {
    List<Double> breaks = quantiles(sorted, 2, notation);
    for (int digits = 3; digits <= 5; digits++) {
      List<Double> finer = quantiles(sorted, digits, notation);
      breaks = finer.size() > breaks.size() ? finer : breaks;
    }
    return ramp(breaks, colour, notation);
  }

  private static List<Double> quantiles(double[] sorted, int digits, Notation notation) {
    return IntStream.range(1, sorted.length == 0 ? 1 : CLASSES)
        .mapToObj(step -> BigDecimal.valueOf(sorted[step * sorted.length / CLASSES]))
        .map(
            value ->
                value
                    .round(new MathContext(digits))
                    .setScale(notation.decimals(), RoundingMode.HALF_UP)
                    .doubleValue())
        .filter(limit -> limit > sorted[0] && limit <= sorted[sorted.length - 1])
        .distinct()
        .toList();
  }

  /** Deeper the further the first side's share is from a half, in the colour of the side ahead. */
  static Scale ofLead(String first, String second) {
    List<String> behind = Palette.ramp(second, 6);
    List<String> ahead = Palette.ramp(first, 6);
    return new Scale(
        List.of(0.35, 0.45, 0.5, 0.55, 0.65),
        List.of(
            behind.get(4), behind.get(2), behind.get(1), ahead.get(1), ahead.get(2), ahead.get(4)),
        Notation.SHARE);
  }

  /** The value's class, or -1 for a missing value. */
  int classOf(double value) {
    return Double.isFinite(value)
        ? (int) breaks.stream().filter(limit -> value >= limit).count()
        : -1;
  }

  List<String> labels(Words words) {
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
