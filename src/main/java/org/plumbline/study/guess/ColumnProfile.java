package org.plumbline.study.guess;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  private final Column column;
  private final String key;
  private @Nullable Set<String> labels;
  private @Nullable Set<String> essences;
  private double @Nullable [] numbers;

  ColumnProfile(DataTable table, Column column) {
    this.table = table;
    this.column = column;
    key = CellText.fold(column.name()).replace("%", "pct").replaceAll("[^\\p{L}\\d]", "");
  }

  /** The first column that fits the first of these patterns that any fits. */
  static Optional<ColumnProfile> first(List<ColumnProfile> columns, String... patterns) {
    return Stream.of(patterns)
        .flatMap(pattern -> columns.stream().filter(column -> column.is(pattern)))
        .findFirst();
  }

  String name() {
    return column.name();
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
    return column.cell(row);
  }

  Stream<String> cells() {
    return IntStream.range(0, table.rows()).mapToObj(column::cell);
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
      essences = labels().stream().map(IdIndex::essence).collect(Collectors.toSet());
    }
    return essences;
  }

  /** Whether every row has a value of its own, and they are not measurements. */
  boolean identifiesRows() {
    Set<String> seen = new HashSet<>();
    return cells().allMatch(cell -> !cell.isEmpty() && seen.add(cell)) && !isMeasurement();
  }

  /** Whether rows fall into a few classes by it, as they do into districts. */
  boolean classifiesRows() {
    return !isMeasurement()
        && labels().size() > 1
        && labels().size() <= Math.max(2, 0.8 * table.rows());
  }

  private boolean isMeasurement() {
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
    return !RATIO.matcher(key).find()
        && isNumeric()
        && cells().noneMatch(cell -> cell.endsWith("%"));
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
              .mapToDouble(NumberColumn.of(table, column)::at)
              .toArray();
    }
    return numbers;
  }
}
