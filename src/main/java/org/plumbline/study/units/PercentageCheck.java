package org.plumbline.study.units;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.model.Counts;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.keys.StudyKey;

/** Warns of groups or votes that are percentages or fractions of each row, and not counts. */
final class PercentageCheck {
  private static final double MOST_ROWS = 0.9;
  private static final double ROUNDING = 0.025;

  /** Small groups are often left out, so percentages may sum to as little as this share. */
  private static final double LEAST_SUM = 0.8;

  /** With fewer rows than this, counts may sum to nearly 100 by chance. */
  private static final int MANY_ROWS = 8;

  private static final Pattern PERCENT_HEADER =
      Pattern.compile("(?i)%|pct|percent|(?<!\\p{L})(share|prop|frac)");

  private PercentageCheck() {}

  /** {@code people} gives each row's population, or NaN where that is not known. */
  static void warn(
      StudyKey key,
      Counts counts,
      int rowCount,
      IntToDoubleFunction people,
      Diagnostics diagnostics) {
    int[] rows = IntStream.range(0, rowCount).filter(row -> counts.sum(row) > 0).toArray();
    if (counts.size() < 2 || rows.length < 2) {
      return;
    }
    boolean fractional =
        Arrays.stream(rows)
            .anyMatch(
                row ->
                    IntStream.range(0, counts.size())
                        .anyMatch(column -> counts.at(row, column) % 1 != 0));
    boolean headed =
        key.members().stream()
            .allMatch(member -> PERCENT_HEADER.matcher(member.text().orElse("")).find());
    for (int whole : new int[] {100, 1}) {
      double least = headed ? 0 : fractional && rows.length >= MANY_ROWS ? LEAST_SUM : 1 - ROUNDING;
      boolean sumsToWhole =
          most(
                  rows,
                  row ->
                      counts.sum(row) >= least * whole && counts.sum(row) <= (1 + ROUNDING) * whole)
              && Arrays.stream(rows).anyMatch(row -> counts.sum(row) > 1 + ROUNDING)
                  == (whole == 100);
      // Whole numbers that sum to exactly 100, or to 1, may be units of equal size.
      boolean notEqualUnits =
          fractional
              || headed
              || (whole == 100
                  && rows.length >= MANY_ROWS
                  && Arrays.stream(rows).anyMatch(row -> counts.sum(row) != whole))
              || Arrays.stream(rows).anyMatch(row -> people.applyAsDouble(row) > 2 * whole);
      if (sumsToWhole && notEqualUnits) {
        diagnostics.warn("percentages-as-counts", key.key(), whole);
      }
    }
  }

  private static boolean most(int[] rows, IntPredicate holds) {
    return Arrays.stream(rows).filter(holds).count() >= MOST_ROWS * rows.length;
  }
}
