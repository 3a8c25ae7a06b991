package org.plumbline.format.table;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A column read as numbers.
 *
 * <p>"1.234" and "1,234" each have two readings. The column's other cells decide between them, then
 * the file's other columns, then the file's delimiter. A choice that the file does not settle is
 * reported as a {@link #doubt}, as are a fraction among percentages and a dash that was read as
 * zero.
 */
public final class NumberColumn {
  private static final int ROWS_SAMPLED_ELSEWHERE = 1000;

  private final Column column;
  private final NumberParser style;
  private final Optional<ReaderNote> doubt;

  private NumberColumn(Column column, NumberParser style, Optional<ReaderNote> doubt) {
    this.column = column;
    this.style = style;
    this.doubt = doubt;
  }

  public static NumberColumn of(DataTable table, Column column) {
    Evidence own = new Evidence(column, table.rows());
    NumberColumn numbers =
        own.isSettled()
            ? new NumberColumn(column, own.decimalStyle(), Optional.empty())
            : byContext(table, column, own);
    return new NumberColumn(
        column,
        numbers.style,
        numbers
            .doubt
            .or(() -> numbers.fractionAmongPercentages(table))
            .or(() -> numbers.dashes(table)));
  }

  /** A spreadsheet shows 61% as 0.61 in a cell that has lost its format. */
  private Optional<ReaderNote> fractionAmongPercentages(DataTable table) {
    IntPredicate isPercentage = row -> column.cell(row).endsWith("%");
    OptionalInt percentage =
        IntStream.range(0, table.rows())
            .filter(row -> isPercentage.test(row) && at(row) > 1)
            .findFirst();
    if (percentage.isEmpty()) {
      return Optional.empty();
    }
    return IntStream.range(0, table.rows())
        .filter(row -> !isPercentage.test(row) && at(row) > 0 && at(row) <= 1)
        .mapToObj(
            row ->
                ReaderNote.of(
                    "mixed-percentages",
                    table.name(),
                    column.name(),
                    column.cell(row),
                    column.cell(percentage.getAsInt())))
        .findFirst();
  }

  private Optional<ReaderNote> dashes(DataTable table) {
    return IntStream.range(0, table.rows()).anyMatch(this::isAccountingZero)
        ? Optional.of(ReaderNote.of("dash-as-zero", table.name(), column.name()))
        : Optional.empty();
  }

  private boolean isAccountingZero(int row) {
    return column.isStoredAsNumber(row)
        && column.cell(row).equals(CellValue.ACCOUNTING_ZERO.text());
  }

  /** Degrees never reach the thousands, so their mark is a decimal one. */
  public static NumberColumn ofDegrees(DataTable table, Column column) {
    return new NumberColumn(
        column, new Evidence(column, table.rows()).decimalStyle(), Optional.empty());
  }

  private static NumberColumn byContext(DataTable table, Column column, Evidence own) {
    NumberParser asDecimal = own.decimalStyle();
    NumberParser asThousands =
        asDecimal == NumberParser.COMMA ? NumberParser.POINT : NumberParser.COMMA;
    Optional<NumberParser> elsewhere = styleOfOtherColumns(table);
    boolean continental = table.delimiter() == ';';
    NumberParser usual = continental ? NumberParser.COMMA : NumberParser.POINT;
    NumberParser style = elsewhere.orElse(continental && own.looksGrouped() ? asThousands : usual);
    boolean oddForColumn = style == asDecimal ? own.looksGrouped() : own.largeWhole > 0;
    boolean unsettled =
        elsewhere.isEmpty()
            && (continental
                || (table.delimiter() == '\t' && style == asThousands && !own.looksGrouped()));
    ReaderNote doubt =
        ReaderNote.of(
            style == asDecimal ? "read-as-decimals" : "read-as-thousands",
            table.name(),
            column.name(),
            asDecimal == NumberParser.COMMA ? "," : ".");
    return new NumberColumn(
        column, style, oddForColumn || unsettled ? Optional.of(doubt) : Optional.empty());
  }

  /** NaN for a cell that is blank, or is not a number in the column's style. */
  public double at(int row) {
    if (column.isLabel(row)) {
      return Double.NaN;
    }
    if (isAccountingZero(row)) {
      return 0;
    }
    String cell = column.cell(row);
    return column.isStoredAsNumber(row)
        ? Double.parseDouble(cell.replace("%", ""))
        : style.parse(cell);
  }

  public Optional<ReaderNote> doubt() {
    return doubt;
  }

  private static Optional<NumberParser> styleOfOtherColumns(DataTable table) {
    boolean point = false;
    boolean comma = false;
    for (Column other : table.columns()) {
      Evidence evidence = new Evidence(other, Math.min(table.rows(), ROWS_SAMPLED_ELSEWHERE));
      point |= evidence.point > evidence.words;
      comma |= evidence.comma > evidence.words;
    }
    return point == comma
        ? Optional.empty()
        : Optional.of(point ? NumberParser.POINT : NumberParser.COMMA);
  }

  /** How many of a column's cells can be read in each way. */
  private static final class Evidence {
    private int point;
    private int comma;
    private int smallWhole;
    private int largeWhole;
    private int words;
    private String ambiguous = "";

    Evidence(Column column, int rows) {
      for (int row = 0; row < rows; row++) {
        if (!column.isStoredAsNumber(row) && !column.cell(row).isEmpty()) {
          add(column.cell(row));
        }
      }
    }

    private void add(String cell) {
      double byPoint = NumberParser.POINT.parse(cell);

      double byComma =
          NumberParser.POINT.isPlainDecimal(cell) ? Double.NaN : NumberParser.COMMA.parse(cell);
      if (Double.isNaN(byPoint) && Double.isNaN(byComma)) {
        words++;
      } else if (Double.isNaN(byComma)) {
        point++;
      } else if (Double.isNaN(byPoint)) {
        comma++;
      } else if (byPoint != byComma) {
        ambiguous = cell;
      } else if (Math.abs(byPoint) < 1000) {
        smallWhole += byPoint == 0 ? 0 : 1;
      } else {
        largeWhole++;
      }
    }

    boolean isSettled() {
      return ambiguous.isEmpty() || point + comma > 0;
    }

    /** The style that most cells call for, or else that in which the mark is a decimal one. */
    NumberParser decimalStyle() {
      return (isSettled() ? comma > point : ambiguous.contains(","))
          ? NumberParser.COMMA
          : NumberParser.POINT;
    }

    /** Whole numbers stop at 999, and marked ones take over. */
    boolean looksGrouped() {
      return smallWhole > 0 && largeWhole == 0;
    }
  }
}
