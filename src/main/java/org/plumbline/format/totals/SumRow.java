package org.plumbline.format.totals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A row that in some columns is the sum of the rows just before it, which are its parts.
 *
 * @param from the position of its first part
 * @param at its own position
 * @param agreeing the columns in which it is their sum
 * @param contradicting the columns of counts in which it is not
 */
record SumRow(int from, int at, int agreeing, int contradicting) {
  private static final int ODDS_LOST_TO_CONTRADICTION = 100;

  /** The run before {@code at} on which the most columns agree, if one does. */
  static Optional<SumRow> endingAt(int at, List<ColumnSums> columns) {
    SumRow best = null;
    for (ColumnSums column : columns) {
      int from = column.value(at) > 0 ? column.runStart(at) : at;
      if (column.isSum(from, at) && (best == null || best.from != from)) {
        SumRow found = of(from, at, columns);
        best = best == null || found.agreeing > best.agreeing ? found : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A total may repeat its parts' code or year, and may give a mean of their decimals. */
  static SumRow of(int from, int at, List<ColumnSums> columns) {
    int agreeing = 0;
    int contradicting = 0;
    for (ColumnSums column : columns) {
      double value = column.value(at);
      if (column.isSum(from, at)) {
        agreeing++;
      } else if (column.isWhole() && value > 0 && column.sum(from, at) != value * (at - from)) {
        contradicting++;
      }
    }
    return new SumRow(from, at, agreeing, contradicting);
  }

  int parts() {
    return at - from;
  }

  boolean mostColumnsAgree() {
    return agreeing > contradicting;
  }

  /**
   * A low estimate of the odds against an ordinary row agreeing so by chance.
   *
   * <p>A sum of n steps is hit about once in n, where a step is the parts' greatest common divisor.
   * Columns are correlated, so proportional ones count once, and all but the strongest count by
   * their square root. The odds grow with the cube of the number of parts, since an ordinary row is
   * seldom as large as many others together.
   *
   * @param standsOut whether the row looks unlike its parts, without which one column of three
   *     parts or fewer is no evidence
   */
  double odds(List<ColumnSums> columns, boolean standsOut) {
    Map<List<Long>, Double> stepsByShares = new HashMap<>();
    double parts = 0;
    for (ColumnSums column : columns) {
      double[] values = IntStream.range(from, at).mapToDouble(column::value).toArray();
      long positive = Arrays.stream(values).filter(value -> value > 0).count();
      if (column.isSum(from, at) && positive > 1) {
        double total = column.value(at);
        stepsByShares.put(
            Arrays.stream(values).mapToObj(value -> Math.round(1e6 * value / total)).toList(),
            total / Math.max(commonDivisor(values), 2 * column.tolerance(at)));
        parts = Math.max(parts, (double) positive);
      }
    }
    List<Double> steps = new ArrayList<>(stepsByShares.values());
    if (steps.isEmpty() || (steps.size() == 1 && parts < 4 && !standsOut)) {
      return 0;
    }
    steps.sort(Comparator.reverseOrder());
    double odds = steps.get(0) * parts * parts * parts / 8;
    for (double weaker : steps.subList(1, steps.size())) {
      odds *= Math.sqrt(weaker);
    }
    return odds / StrictMath.pow(ODDS_LOST_TO_CONTRADICTION, contradicting);
  }

  private static double commonDivisor(double[] values) {
    return Arrays.stream(values)
            .mapToObj(value -> BigInteger.valueOf(Math.round(100 * value)))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .doubleValue()
        / 100;
  }
}
