package org.plumbline.study.guess;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberColumn;
import org.plumbline.study.plans.NamedAssignment;
import org.plumbline.study.rows.IdIndex;

/** One column of a user's file, and what its name and values suggest. */
final class ColumnProfile {
  private static final Pattern RATIO = Pattern.compile("pct|percent|share|ratio|rate$");
  private static final Pattern ROW_NUMBER =
      Pattern.compile("objectid\\d*|(ogc)?fid|polyid|gid|unnamed0|index");

  private final DataTable table;
  private final String name;
  private final String key;
  private final IntFunction<String> cells;
  private final @Nullable Column column;
  private final List<ColumnProfile> parts;
  private @Nullable Boolean unique;
  private @Nullable Set<String> labels;
  private @Nullable Set<String> essences;
  private double @Nullable [] numbers;

  ColumnProfile(DataTable table, Column column) {
    this(table, column.name(), column::cell, column, List.of());
  }

  private ColumnProfile(
      DataTable table,
      String name,
      IntFunction<String> cells,
      @Nullable Column column,
      List<ColumnProfile> parts) {
    this.table = table;
    this.name = name;
    this.cells = cells;
    this.column = column;
    this.parts = parts;
    key = CellText.fold(name).replace("%", "pct").replaceAll("[^\\p{L}\\d]", "");
  }

  /** An id made of several columns. */
  static ColumnProfile composite(List<ColumnProfile> parts, IntFunction<String> ids) {
    String name = parts.stream().map(ColumnProfile::name).collect(Collectors.joining(", "));
    return new ColumnProfile(parts.get(0).table, name, ids, null, parts);
  }

  /** The rows' numbers, from 1, which stand in for the ids of zones that have none. */
  static ColumnProfile rowNumbers(DataTable table) {
    return new ColumnProfile(table, "", row -> String.valueOf(row + 1), null, List.of());
  }

  /** The file's columns that this one is made of. */
  List<ColumnProfile> parts() {
    return column == null ? parts : List.of(this);
  }

  int rows() {
    return table.rows();
  }

  /** The first column that fits the first of these patterns that any fits. */
  static Optional<ColumnProfile> first(List<ColumnProfile> columns, String... patterns) {
    return Stream.of(patterns)
        .flatMap(pattern -> columns.stream().filter(column -> column.is(pattern)))
        .findFirst();
  }

  String name() {
    return name;
  }

  String file() {
    return table.name();
  }

  /** The name in lower case, with only its letters and digits. */
  String key() {
    return key;
  }

  boolean is(String pattern) {
    return key.matches(pattern);
  }

  String cell(int row) {
    return cells.apply(row);
  }

  Stream<String> cells() {
    return IntStream.range(0, table.rows()).mapToObj(cells);
  }

  /** Its different values, less those that mean "no district". */
  Set<String> labels() {
    if (labels == null) {
      labels =
          cells()
              .distinct()
              .filter(cell -> !NamedAssignment.label(cell).isEmpty())
              .collect(Collectors.toCollection(LinkedHashSet::new));
    }
    return labels;
  }

  /** The labels as they are when matched, with what a spreadsheet does to them set aside. */
  Set<String> essences() {
    if (essences == null) {
      essences = labels().stream().map(IdIndex::normalized).collect(Collectors.toSet());
    }
    return essences;
  }

  /** Whether every row has a value of its own, and they are not measurements. */
  boolean identifiesRows() {
    if (unique == null) {
      Set<String> seen = new HashSet<>();
      unique = cells().allMatch(cell -> !cell.isEmpty() && seen.add(cell)) && !isMeasurement();
    }
    return unique;
  }

  /** Whether rows fall into a few classes by it, as they do into districts. */
  boolean classifiesRows() {
    return !isMeasurement()
        && labels().size() > 1
        && labels().size() <= Math.max(2, 0.8 * table.rows());
  }

  boolean isMeasurement() {
    return cells()
        .limit(50)
        .anyMatch(
            cell ->
                cell.matches("[-+]?\\d+[.,]\\d*[1-9]\\d*") && !cell.matches("\\d{4,}\\.\\d\\d"));
  }

  /** GIS programs number the rows of every file alike, so such a column links nothing. */
  boolean isRowNumber() {
    return ROW_NUMBER.matcher(key).matches();
  }

  boolean isNumeric() {
    long found = Arrays.stream(numbers()).filter(number -> number >= 0).count();
    return found > 0 && 2 * found >= cells().filter(cell -> !cell.isEmpty()).count();
  }

  boolean isCount() {
    return isNumeric() && !isMarkedAsShare();
  }

  boolean isMarkedAsShare() {
    return RATIO.matcher(key).find() || cells().anyMatch(cell -> cell.endsWith("%"));
  }

  /** NaN or negative where the cell has no count. */
  double number(int row) {
    return numbers()[row];
  }

  double max() {
    return Arrays.stream(numbers()).filter(number -> number >= 0).max().orElse(0);
  }

  double mean() {
    return Arrays.stream(numbers()).filter(number -> number >= 0).average().orElse(0);
  }

  boolean hasNumber(int row) {
    return numbers()[row] >= 0;
  }

  boolean hasGaps() {
    return !Arrays.stream(numbers()).allMatch(number -> number >= 0);
  }

  double sum() {
    return Arrays.stream(numbers()).filter(number -> number >= 0).sum();
  }

  private double[] numbers() {
    if (numbers == null) {
      numbers =
          IntStream.range(0, table.rows())
              .mapToDouble(column == null ? row -> Double.NaN : NumberColumn.of(table, column)::at)
              .toArray();
    }
    return numbers;
  }
}
