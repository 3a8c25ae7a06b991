package org.plumbline.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.format.Column;
import org.plumbline.format.NumberColumn;
import org.plumbline.format.Table;

/** One column of a file, lined up with the study's units or sites. */
final class Field {
  /** Marks an item for which the file has no row. */
  static final int NO_ROW = -1;

  private final Table table;
  private final Column column;
  private final int[] rowOf;

  Field(Table table, Column column, int[] rowOf) {
    this.table = table;
    this.column = column;
    this.rowOf = rowOf;
  }

  String name() {
    return column.name();
  }

  String file() {
    return table.name();
  }

  boolean hasRow(int item) {
    return rowOf[item] != NO_ROW;
  }

  String text(int item) {
    return hasRow(item) ? column.cell(rowOf[item]) : "";
  }

  List<String> texts() {
    return IntStream.range(0, rowOf.length).mapToObj(this::text).toList();
  }

  /** NaN wherever there is no number. */
  double[] numbers(Diagnostics diagnostics) {
    NumberColumn numbers = NumberColumn.of(table, column);
    numbers.doubt().ifPresent(diagnostics::warn);
    return linedUp(numbers);
  }

  double[] degrees() {
    return linedUp(NumberColumn.ofDegrees(table, column));
  }

  private double[] linedUp(NumberColumn numbers) {
    return Arrays.stream(rowOf)
        .mapToDouble(row -> row == NO_ROW ? Double.NaN : numbers.at(row))
        .toArray();
  }

  /** The file and column, for the start of a message. */
  String place() {
    return table.name() + ", column \"" + column.name() + "\"";
  }

  /** The item's row and what it holds, such as {@code line 7: "N/A"}. */
  String describe(int item) {
    if (!hasRow(item)) {
      return "no row";
    }
    return table.place(rowOf[item])
        + ": "
        + (text(item).isEmpty() ? "blank" : "\"" + text(item) + "\"");
  }
}
