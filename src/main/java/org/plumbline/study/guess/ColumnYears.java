package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps apart the years of a table that repeats its counts for several. */
final class ColumnYears {
  /**
   * Columns of this year or later are taken for forecasts. Fixed, so that the guess is repeatable.
   */
  private static final int FIRST_FORECAST = 2028;

  private static final Pattern SHORT_YEAR = Pattern.compile(".*\\p{L}([012]\\d)");

  /** No year, which means the present; then the latest year; then forecasts. */
  static final Comparator<ColumnProfile> LATEST_FIRST =
      Comparator.comparing(ColumnYears::isForecast)
          .thenComparing(column -> of(column) != 0)
          .thenComparing(column -> -of(column));

  private ColumnYears() {}

  /** The year in "Black 2020", "2012-13 enrollment" or "POP20"; 0 if there is none. */
  static int of(ColumnProfile column) {
    int year = Names.year(column.name());
    Matcher ending = SHORT_YEAR.matcher(column.key());
    return year == 0
            && ending.matches()
            && !Names.hasWord(column.name(), "p?k|u|under|ages?|grades?|to")
        ? 2000 + Integer.parseInt(ending.group(1))
        : year;
  }

  /** The column's key without its year. */
  static String undated(ColumnProfile column) {
    return of(column) == 0 ? column.key() : column.key().replaceAll("(sy)?\\d{2,8}", "");
  }

  static boolean isForecast(ColumnProfile column) {
    return of(column) >= FIRST_FORECAST || column.is(".*(proj|forecast).*");
  }

  /** For each year, the latest first: its columns, and those that exist only without a year. */
  static List<List<ColumnProfile>> split(List<ColumnProfile> columns) {
    Set<String> dated =
        columns.stream()
            .filter(column -> of(column) != 0)
            .map(ColumnYears::undated)
            .collect(Collectors.toSet());
    return columns.stream()
        .sorted(LATEST_FIRST)
        .map(ColumnYears::of)
        .distinct()
        .map(
            year ->
                columns.stream()
                    .filter(
                        column ->
                            of(column) == year
                                || (of(column) == 0 && !dated.contains(column.key())))
                    .toList())
        .toList();
  }

  /** Of the columns that differ from this one only in their year, the latest. */
  static ColumnProfile latest(ColumnProfile column, List<ColumnProfile> columns) {
    return columns.stream()
        .filter(other -> undated(other).equals(undated(column)))
        .min(LATEST_FIRST)
        .orElse(column);
  }

  /** The columns of one year, or of none. */
  static List<ColumnProfile> alongside(ColumnProfile column, List<ColumnProfile> columns) {
    return columns.stream().filter(other -> of(other) == of(column) || of(other) == 0).toList();
  }
}
