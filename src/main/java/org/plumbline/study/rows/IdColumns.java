package org.plumbline.study.rows;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;

/**
 * Works out which columns of a table hold unit ids, and whether its first row is a header at all.
 */
public final class IdColumns {
  private IdColumns() {}

  /** The table, with its first row as data if that row names a unit. */
  public static DataTable withAllRows(DataTable table, IdIndex units) {
    return table.isSheet() && table.columnNames().stream().anyMatch(units::knows)
        ? table.withoutHeader()
        : table;
  }

  /** The columns, those that name the most ids first, and otherwise in the table's order. */
  public static List<Column> ranked(DataTable table, IdIndex ids) {
    return table.columns().stream()
        .filter(column -> !column.name().isEmpty())
        .map(column -> Map.entry(column, ids.matches(table, column)))
        .sorted(Map.Entry.<Column, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  public static AlignedColumn field(DataTable table, Column column) {
    return new AlignedColumn(table, column, IntStream.range(0, table.rows()).toArray());
  }
}
