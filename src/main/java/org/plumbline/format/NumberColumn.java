package org.plumbline.format;

import java.util.Optional;

/**
 * A column read as numbers.
 *
 * <p>"1.234" and "1,234" each have two readings. The column's other cells decide between them, then
 * the file's other columns, then the file's delimiter. A choice that the file does not settle is
 * reported as a {@link #doubt}.
 */
public final class NumberColumn {
  private static final int ROWS_SAMPLED_ELSEWHERE = 1000;

  private final Column column;
  private final Numerals style;
  private final Optional<Note> doubt;

  public NumberColumn(Table table, Column column) {
    this.column = column;
    Evidence own = new Evidence(column, table.rows());
    if (own.ambiguous.isEmpty() || own.point + own.comma > 0) {
      style = own.comma > own.point ? Numerals.COMMA : Numerals.POINT;
      doubt = Optional.empty();
      return;
    }
    Numerals asDecimal = own.ambiguous.contains(",") ? Numerals.COMMA : Numerals.POINT;
    Numerals asThousands = asDecimal == Numerals.COMMA ? Numerals.POINT : Numerals.COMMA;
    Optional<Numerals> elsewhere = styleOfOtherColumns(table);
    boolean continental = table.delimiter() == ';';
    Numerals usual = continental ? Numerals.COMMA : Numerals.POINT;
    style = elsewhere.orElse(continental && own.looksGrouped() ? asThousands : usual);
    boolean oddForColumn = style == asDecimal ? own.looksGrouped() : own.largeWhole > 0;
    boolean unsettled =
        elsewhere.isEmpty()
            && (continental
                || (table.delimiter() == '\t' && style == asThousands && !own.looksGrouped()));
    String code = style == asDecimal ? "read-as-decimals" : "read-as-thousands";
    doubt =
        oddForColumn || unsettled
            ? Optional.of(
                Note.of(code, table.name(), column.name(), asDecimal == Numerals.COMMA ? "," : "."))
            : Optional.empty();
  }

  /** NaN for a cell that is blank, or is not a number in the column's style. */
  public double at(int row) {
    String cell = column.cell(row);
    return column.isStoredAsNumber(row)
        ? Double.parseDouble(cell.replace("%", ""))
        : style.parse(cell);
  }

  public Optional<Note> doubt() {
    return doubt;
  }

  private static Optional<Numerals> styleOfOtherColumns(Table table) {
    boolean point = false;
    boolean comma = false;
    for (Column other : table.columns()) {
      Evidence evidence = new Evidence(other, Math.min(table.rows(), ROWS_SAMPLED_ELSEWHERE));
      point |= evidence.point > evidence.words;
      comma |= evidence.comma > evidence.words;
    }
    return point == comma ? Optional.empty() : Optional.of(point ? Numerals.POINT : Numerals.COMMA);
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
      double byPoint = Numerals.POINT.parse(cell);
      double byComma = Numerals.COMMA.parse(cell);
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

    /** Whole numbers stop at 999, and marked ones take over. */
    boolean looksGrouped() {
      return smallWhole > 0 && largeWhole == 0;
    }
  }
}
