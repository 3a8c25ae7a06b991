package org.plumbline.study.rows;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberColumn;
import org.plumbline.format.table.NumberParser;
import org.plumbline.study.input.Diagnostics;

/** One column of a file, lined up with the study's units or sites. */
public final class AlignedColumn {
  /** Marks an item for which the file has no row. */
  static final int NO_ROW = -1;

  private final DataTable table;
  private final Column column;
  private final int[] rowOf;

  public AlignedColumn(DataTable table, Column column, int[] rowOf) {
    this.table = table;
    this.column = column;
    this.rowOf = rowOf;
  }

  public String name() {
    return column.name();
  }

  public String file() {
    return table.name();
  }

  public boolean hasRow(int item) {
    return rowOf[item] != NO_ROW;
  }

  public String text(int item) {
    return hasRow(item) ? column.cell(rowOf[item]) : "";
  }

  public List<String> texts() {
    return IntStream.range(0, rowOf.length).mapToObj(this::text).toList();
  }

  /** NaN wherever there is no number. */
  public double[] numbers(Diagnostics diagnostics) {

    NumberColumn numbers = NumberColumn.of(table, column);
    numbers.doubt().ifPresent(diagnostics::warn);
    return linedUp(numbers::at);
  }

  /** The first item whose cell is a number with a percent sign. */
  public OptionalInt firstPercentage() {
    return IntStream.range(0, rowOf.length)
        .filter(
            item ->
                text(item).endsWith("%")
                    && !Double.isNaN(NumberParser.POINT.parse(text(item).replace(',', '.'))))
        .findFirst();
  }

  public double[] degrees() {
    return linedUp(NumberColumn.ofDegrees(table, column)::at);
  }

  private double[] linedUp(IntToDoubleFunction ofRow) {
    return Arrays.stream(rowOf)
        .mapToDouble(row -> row == NO_ROW ? Double.NaN : ofRow.applyAsDouble(row))
        .toArray();
  }

  /** The file and column, for the start of a message. */
  public String place() {
    return table.name() + ", column \"" + column.name() + "\"";
  }

  /** The item's row and what it holds, such as {@code line 7: "N/A"}. */
  public String describe(int item) {
    if (!hasRow(item)) {
      return "no row";
    }
    return table.place(rowOf[item])
        + ": "
        + (text(item).isEmpty() ? "blank" : "\"" + text(item) + "\"");
  }
}
