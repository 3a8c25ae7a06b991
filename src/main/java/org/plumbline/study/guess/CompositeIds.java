package org.plumbline.study.guess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.table.NumberParser;

/** Finds ids that are spread over several columns. */
final class CompositeIds {
  /** The parts of a Census GEOID, in order, with their widths. */
  private static final List<Map.Entry<String, Integer>> CENSUS =
      List.of(
          Map.entry("state", 2),
          Map.entry("county", 3),
          Map.entry("tract", 6),
          Map.entry("(blockgroup|blkgrp)", 1),
          Map.entry("block", 4));

  private static final String CODE =
      "(state|county|town|city|municipality|parish|ward|precinct|vtd|tract|block|unit).*|.*(id|code|fips|fp|no|num|number)\\d*";
  private static final List<String> SEPARATORS = List.of("", "-", "_", " ");
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_PARTS = 5;
  private static final int ROWS_SAMPLED = 40;

  private CompositeIds() {}

  /** The GEOID that a table gives as state, county, tract and so on. */
  static Optional<ColumnProfile> census(List<ColumnProfile> columns) {
    Map<ColumnProfile, Integer> widths = new LinkedHashMap<>();
    boolean blocks = censusPart(columns, CENSUS.get(4)).isPresent();
    // A block's number starts with that of its block group.
    CENSUS.stream()
        .filter(level -> !blocks || level.getValue() > 1)
        .forEach(
            level ->
                censusPart(columns, level)
                    .ifPresent(column -> widths.put(column, level.getValue())));
    List<ColumnProfile> parts = List.copyOf(widths.keySet());
    if (parts.size() < 2 || ColumnProfile.first(parts, "state.*", "tract.*").isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        ColumnProfile.composite(
            parts,
            row ->
                widths.entrySet().stream()
                    .map(part -> padded(part.getKey().cell(row), part.getValue()))
                    .collect(Collectors.joining())));
  }

  private static Optional<ColumnProfile> censusPart(
      List<ColumnProfile> columns, Map.Entry<String, Integer> level) {
    return columns.stream()
        .filter(column -> column.is(level.getKey() + "(fips|fp|ce|a|code)?(\\d\\d)?"))
        .filter(
            column ->
                column
                    .cells()
                    .allMatch(
                        cell -> cell.length() <= level.getValue() && NumberParser.isDigits(cell)))
        .findFirst();
  }

  private static String padded(String code, int width) {
    return "0".repeat(width - code.length()) + code;
  }

  /**
   * Pairs of columns that are named like codes and that each repeat, such as county and precinct.
   */
  static List<ColumnProfile> pairs(List<ColumnProfile> columns) {
    List<ColumnProfile> codes =
        columns.stream()
            .filter(column -> column.is(CODE) && !column.identifiesRows())
            .limit(MOST_COLUMNS)
            .toList();
    return IntStream.range(0, codes.size())
        .boxed()
        .flatMap(
            first ->
                codes.stream()
                    .skip(first + 1L)
                    .map(second -> joined(List.of(codes.get(first), second), "-")))
        .toList();
  }

  /**
   * The columns of {@code table} that are named as the parts of {@code id} are, or that spell it.
   */
  static Optional<ColumnProfile> matching(ColumnProfile id, Dataset table) {
    if (id.parts().size() > 1) {
      List<ColumnProfile> namesakes =
          id.parts().stream()
              .flatMap(
                  part -> ColumnProfile.first(table.columns(), Pattern.quote(part.key())).stream())
              .toList();
      if (namesakes.size() == id.parts().size()) {
        return Optional.of(joined(namesakes, "-"));
      }
    }
    NavigableSet<String> known = new TreeSet<>(id.labels());
    int[] sample =
        IntStream.iterate(
                0, row -> row < table.rows(), row -> row + 1 + table.rows() / ROWS_SAMPLED)
            .toArray();
    List<ColumnProfile> columns =
        table.columns().stream()
            .filter(column -> Arrays.stream(sample).noneMatch(row -> column.cell(row).isEmpty()))
            .toList();
    return SEPARATORS.stream()
        .flatMap(separator -> spelled(columns, separator, known, sample).stream())
        .findFirst();
  }

  /** Adds, one at a time, the column with which the most rows spell the longest start of an id. */
  private static Optional<ColumnProfile> spelled(
      List<ColumnProfile> columns, String separator, NavigableSet<String> known, int[] sample) {
    List<ColumnProfile> parts = List.of();
    while (parts.size() < MOST_PARTS) {
      List<ColumnProfile> before = parts;
      Optional<ColumnProfile> longer =
          columns.stream()
              .filter(column -> !before.contains(column))
              .map(
                  column ->
                      joined(Stream.concat(before.stream(), Stream.of(column)).toList(), separator))
              .filter(
                  id ->
                      most(
                          id,
                          sample,
                          start ->
                              Objects.requireNonNullElse(known.ceiling(start), "")
                                  .startsWith(start)))
              .max(
                  Comparator.comparingInt(
                      id -> Arrays.stream(sample).map(row -> id.cell(row).length()).sum()));
      if (longer.isEmpty() || most(longer.get(), sample, known::contains)) {
        return longer.filter(id -> id.parts().size() > 1);
      }
      parts = longer.get().parts();
    }
    return Optional.empty();
  }

  private static boolean most(ColumnProfile id, int[] rows, Predicate<String> fits) {
    return 4 * Arrays.stream(rows).mapToObj(id::cell).filter(fits).count() > 3L * rows.length;
  }

  private static ColumnProfile joined(List<ColumnProfile> parts, String separator) {
    return ColumnProfile.composite(
        parts,
        row -> parts.stream().map(part -> part.cell(row)).collect(Collectors.joining(separator)));
  }
}
