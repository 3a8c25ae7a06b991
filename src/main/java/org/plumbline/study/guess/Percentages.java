package org.plumbline.study.guess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says that some columns are shares of a total, and not counts.
 *
 * @param whole what the shares add up to: 100 or 1
 */
record Percentages(ColumnProfile total, int whole) {
  /** Shares are rounded, so their sum may miss the whole by this part of it. */
  private static final double ROUNDING = 0.02;

  /** Whether these columns, of one table, are shares: by their names, or else by their values. */
  static Optional<Percentages> find(List<ColumnProfile> groups, ColumnProfile total) {
    double largest = groups.stream().mapToDouble(ColumnProfile::max).max().orElse(0);
    boolean signed =
        groups.stream().flatMap(ColumnProfile::cells).anyMatch(cell -> cell.endsWith("%"));
    Percentages shares = new Percentages(total, largest <= 1 && !signed ? 1 : 100);
    boolean marked = groups.stream().allMatch(ColumnProfile::isMarkedAsShare);
    return Optional.of(shares).filter(any -> largest <= 100 && (marked || shares.fit(groups)));
  }

  /** Whether the columns make up the whole in nine of ten rows that have anyone. */
  boolean areComplete(List<ColumnProfile> groups) {
    int[] rows = filledRows(groups);
    long complete =
        Arrays.stream(rows)
            .filter(row -> Math.abs(sum(groups, row) - whole) <= ROUNDING * whole)
            .count();
    return rows.length > 0 && 10 * complete >= 9L * rows.length;
  }

  private boolean fit(List<ColumnProfile> groups) {
    int[] rows = filledRows(groups);
    if (rows.length < 2
        || Arrays.stream(rows).anyMatch(row -> sum(groups, row) > (1 + ROUNDING) * whole)) {
      return false;
    }
    if (!total.file().equals(groups.get(0).file())) {
      return areComplete(groups) && Math.abs(total.mean() - whole) > ROUNDING * whole;
    }
    long asCounts =
        Arrays.stream(rows)
            .filter(
                row ->
                    Math.abs(sum(groups, row) - total.number(row)) <= ROUNDING * total.number(row))
            .count();
    boolean fractions = groups.stream().anyMatch(ColumnProfile::isMeasurement);
    return 2 * asCounts < rows.length
        && (whole == 100 || fractions)
        && (areComplete(groups)
            || (whole == 1 && total.mean() > 10)
            || ignoreTheTotal(groups, rows));
  }

  /**
   * Counts grow with the total. Shares are much the same in the largest rows as in the smallest.
   */
  private boolean ignoreTheTotal(List<ColumnProfile> groups, int[] rows) {
    List<Integer> bySize =
        Arrays.stream(rows)
            .boxed()
            .filter(total::hasNumber)
            .sorted(Comparator.comparingDouble(total::number))
            .toList();
    List<Integer> small = bySize.subList(0, bySize.size() / 2);
    List<Integer> large = bySize.subList(bySize.size() - small.size(), bySize.size());
    double inSmall = small.stream().mapToDouble(row -> sum(groups, row)).sum();
    return small.size() > 1
        && inSmall >= 0.5 * whole * small.size()
        && large.stream().mapToDouble(row -> sum(groups, row)).sum() < 1.2 * inSmall
        && large.stream().mapToDouble(total::number).sum()
            > 1.6 * small.stream().mapToDouble(total::number).sum();
  }

  private static int[] filledRows(List<ColumnProfile> groups) {
    return IntStream.range(0, groups.get(0).rows()).filter(row -> sum(groups, row) > 0).toArray();
  }

  private static double sum(List<ColumnProfile> groups, int row) {
    return groups.stream()
        .filter(group -> group.hasNumber(row))
        .mapToDouble(group -> group.number(row))
        .sum();
  }
}
