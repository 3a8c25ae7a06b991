package org.plumbline.report.page.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.plumbline.model.Tolerance;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

/** A linear scale with round ticks, few enough for a phone. */
public record Axis(
    Words words, NumberStyle style, double low, double high, double step, boolean marked) {
  private static final int MOST_STEPS = 5;

  /** The least round scale that covers the values. A count's ticks are whole. */
  public static Axis covering(Words words, NumberStyle style, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    boolean flat = high - low <= Tolerance.FIGURE * Math.abs(high);
    double span = !flat ? high - low : high == 0 ? 1 : Math.abs(high);
    double factor = words.factor(style);
    double step =
        Math.max(roundUp(span * factor / MOST_STEPS) / factor, style == NumberStyle.COUNT ? 1 : 0);
    double first = step * Math.floor(low / step + Tolerance.FIGURE);
    double last = Math.max(first + step, step * Math.ceil(high / step - Tolerance.FIGURE));
    return new Axis(words, style, first, last, step, true);
  }

  public static Axis fromZero(Words words, NumberStyle style, DoubleStream values) {
    return covering(words, style, DoubleStream.concat(DoubleStream.of(0), values));
  }

  /** The same ticks, on a scale that goes no lower than this. */
  public Axis noLowerThan(double least) {
    return new Axis(words, style, Math.max(low, least), high, step, marked);
  }

  /** From none to all. */
  public static Axis shares(Words words) {
    return new Axis(words, NumberStyle.PERCENT, 0, 1, 0.25, true);
  }

  /** Room for so many things side by side, with nothing written beneath. */
  public static Axis unmarked(Words words, double width) {
    return new Axis(words, NumberStyle.COUNT, 0, width, width, false);
  }

  /** One place for each of so many things in order, numbered from 1. */
  public static Axis ranks(Words words, int count) {
    double step = Math.max(1, roundUp(count / 13.0));
    return new Axis(
        words, NumberStyle.COUNT, 0.5, count + 0.5, count > 99 ? roundUp(count / 6.0) : step, true);
  }

  /** The next of 1, 2, 5, 10, 20… */
  private static double roundUp(double value) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
    return DoubleStream.of(1, 2, 5)
        .map(digit -> digit * power)
        .filter(round -> round >= value * (1 - Tolerance.FIGURE))
        .findFirst()
        .orElse(10 * power);
  }

  /** From 0 at the low end to 1 at the high, and never outside. */
  double place(double value) {
    return Math.max(0, Math.min(1, (value - low) / (high - low)));
  }

  String label(double tick) {
    return marked ? words.exact(style, tick) : "";
  }

  /** A value on this scale, as a table gives it. */
  String text(double value) {
    return words.show(style, value);
  }

  /** A stretch of this scale. */
  String text(double from, double to) {
    Words.Pair ends = words.apart(style, Math.min(from, to), Math.max(from, to));
    return ends.looksEqual()
        ? ends.first()
        : words.say("chart.values.range", ends.first(), ends.second());
  }

  double[] ticks() {
    long first = (long) Math.ceil(low / step - Tolerance.FIGURE);
    long last = (long) Math.floor(high / step + Tolerance.FIGURE);
    return LongStream.rangeClosed(first, last).mapToDouble(i -> i * step).toArray();
  }

  /** Writes the ticks along a horizontal axis, keeping those at its ends inside the chart. */
  void writeTicks(Svg svg, double y) {
    for (double tick : ticks()) {
      double x = place(tick);
      String anchor = x < Tolerance.FIGURE ? "start" : x > 1 - Tolerance.FIGURE ? "end" : "middle";
      svg.text("tick " + anchor, x, y, label(tick));
    }
  }
}
