package org.plumbline.format.totals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberColumn;
import org.plumbline.format.table.NumberParser;
import org.plumbline.format.table.ReaderNote;

/**
 * Leaves out a table's totals and subtotals: rows that are the sum of the rows above or below them,
 * where a label says so or chance is too unlikely. It is a heuristic, and names every row that it
 * leaves out or doubts. Nested totals are found one level at a time.
 */
public final class TotalRows {
  private static final int MOST_COLUMNS = 16;
  private static final int MOST_LEVELS = 8;
  private static final int ROWS_SAMPLED = 50;

  /** The surest rule comes first, since a total that is left in spoils the sums around it. */
  private static final List<Function<TotalSearch, int[]>> RULES =
      List.of(
          TotalSearch::labelled,
          TotalSearch::summary,
          TotalSearch::labelledGrandTotal,
          TotalSearch::subtotals,
          search -> search.grandTotal(TotalSearch.SURE),
          TotalSearch::isolated);

  private TotalRows() {}

  public static void leaveOut(DataTable table, ReadRequest request) {
    if (table.rows() < 3 || table.columns().isEmpty()) {
      return;
    }
    RowLabels labels = new RowLabels(table, request);
    List<NumberColumn> numbers =
        table.columns().stream()
            .filter(column -> !labels.isId(column) && mayHoldCounts(table, column))
            .limit(MOST_COLUMNS)
            .map(column -> NumberColumn.of(table, column))
            .toList();
    BitSet totals = new BitSet();
    for (int level = 0; level < MOST_LEVELS && !numbers.isEmpty(); level++) {
      int[] rows = IntStream.range(0, table.rows()).filter(row -> !totals.get(row)).toArray();
      if (rows.length < 3) {
        break;
      }
      TotalSearch below =
          new TotalSearch(
              rows, numbers.stream().map(column -> new ColumnSums(column, rows)).toList(), labels);
      List<TotalSearch> searches = List.of(below, below.reversed());
      int[] found =
          RULES.stream()
              .flatMap(rule -> searches.stream().map(rule))
              .filter(some -> some.length > 0)
              .findFirst()
              .orElse(new int[0]);
      if (found.length == 0) {
        noteDoubts(
            table,
            IntStream.concat(
                searches.stream()
                    .flatMapToInt(search -> Arrays.stream(search.grandTotal(TotalSearch.LIKELY))),
                totals.stream().anyMatch(labels::hasTotalInLabel)
                    ? Arrays.stream(rows).filter(labels::hasTotalInLabel)
                    : IntStream.empty()));
        break;
      }
      Arrays.stream(found).forEach(totals::set);
    }
    table.leaveOut(totals);
  }

  private static void noteDoubts(DataTable table, IntStream rows) {
    List<String> numbers =
        rows.sorted().distinct().limit(20).mapToObj(row -> "" + table.number(row)).toList();
    if (!numbers.isEmpty()) {
      table.add(ReaderNote.of("possible-totals", table.name(), numbers));
    }
  }

  /** Whether most of a sample of its filled cells are numbers, and some are positive. */
  private static boolean mayHoldCounts(DataTable table, Column column) {
    int balance = 0;
    boolean positive = false;
    int stride = Math.max(1, table.rows() / ROWS_SAMPLED);
    for (int row = 0; row < table.rows(); row += stride) {
      String cell = column.cell(row);
      double number =
          Stream.of(NumberParser.values())
              .mapToDouble(style -> style.parse(cell))
              .filter(Double::isFinite)
              .findFirst()
              .orElse(Double.NaN);
      balance += cell.isEmpty() ? 0 : number >= 0 ? 1 : -1;
      positive |= number > 0;
    }
    return positive && balance >= 0;
  }
}
