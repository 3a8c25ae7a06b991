package org.plumbline.report.map.layer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Optional;
import org.plumbline.report.map.geometry.DistrictPair;

/**
 * Which gaps between neighbouring districts get a line, and how thick.
 *
 * @param narrowest the least that gets one
 * @param widest the least that gets the thickest
 */
public record GapLineScale(double narrowest, double widest) {
  /** Not from the very widest, which is often an outlier that would leave all others thin. */
  public static Optional<GapLineScale> among(
      Collection<DistrictPair> neighbours, double[] amounts) {
    double[] gaps =
        neighbours.stream()
            .mapToDouble(pair -> Math.abs(amounts[pair.first()] - amounts[pair.second()]))
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    if (gaps.length == 0) {
      return Optional.empty();
    }
    double wide = gaps[(int) (0.95 * gaps.length)];
    return Optional.of(new GapLineScale(roundDown(wide / 4, 1), roundDown(wide, 2)));
  }

  private static double roundDown(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits, RoundingMode.DOWN))
        .doubleValue();
  }

  /** From 0 for no line to 1 for the thickest. */
  public double weight(double gap) {
    return gap >= narrowest ? Math.min(1, gap / widest) : 0;
  }
}
