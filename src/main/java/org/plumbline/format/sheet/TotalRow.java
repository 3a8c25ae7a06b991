package org.plumbline.format.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberColumn;

/** Recognises a last row that sums the others, though it is not labelled just "Total". */
final class TotalRow {
  private static final Pattern LABEL =
      Pattern.compile("(?i)|all( .*)?|.*\\b(totals?|statewide|overall)\\b.*");

  private TotalRow() {}

  /** True if the last row has no label, or one that speaks of a total, and a sum bears that out. */
  static boolean endsTable(DataTable table, OptionalInt idColumn) {
    int last = table.rows() - 1;
    List<Column> columns = table.columns();
    if (last < 2) {
      return false;
    }
    Column labels =
        idColumn.isPresent()
            ? columns.get(idColumn.getAsInt())
            : columns.stream()
                .filter(column -> !column.cell(0).isEmpty())
                .findFirst()
                .orElse(columns.get(0));
    return LABEL.matcher(labels.cell(last)).matches()
        && columns.stream().anyMatch(column -> endsInSum(NumberColumn.of(table, column), last));
  }

  private static boolean endsInSum(NumberColumn numbers, int last) {
    double[] parts =
        IntStream.range(0, last).mapToDouble(numbers::at).filter(value -> value > 0).toArray();
    double sum = Arrays.stream(parts).sum();
    return parts.length > 1 && Math.abs(numbers.at(last) - sum) <= 1e-6 * sum;
  }
}
