package org.plumbline.study.rows;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?\\d{1,15}+(?:\\.(\\d++))?|");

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
    if (holdsPlainDecimals()) {
      return linedUp(this::plainDecimal);
    }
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
    return linedUp(
        holdsPlainDecimals() ? this::plainDecimal : NumberColumn.ofDegrees(table, column)::at);
  }

  /**
   * Whether every cell is blank or like -87.65, and one cannot be read as thousands. Such a column
   * has one reading, and parsing it directly halves the time taken by a million coordinates.
   */
  private boolean holdsPlainDecimals() {
    Matcher plain = PLAIN_DECIMAL.matcher("");
    boolean unambiguous = false;
    for (int row = 0; row < table.rows(); row++) {
      if (!plain.reset(column.cell(row)).matches()) {
        return false;
      }
      unambiguous |= plain.start(1) >= 0 && plain.end(1) - plain.start(1) != 3;
    }
    return unambiguous;
  }

  private double plainDecimal(int row) {
    String cell = column.cell(row);
    // Adding zero turns -0.0 into 0.0.
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell) + 0.0;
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
