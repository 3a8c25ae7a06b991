package org.plumbline.study;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.format.Column;
import org.plumbline.format.Table;

/**
 * Works out which columns of a table hold unit ids, and whether its first row is a header at all.
 */
final class IdColumns {
  private IdColumns() {}

  /** The table, with its first row as data if that row names a unit. */
  static Table withAllRows(Table table, IdIndex units) {
    return table.isSheet() && table.columnNames().stream().anyMatch(units::knows)
        ? table.withoutHeader()
        : table;
  }

  /** The columns, those that name the most ids first, and otherwise in the table's order. */
  static List<Column> ranked(Table table, IdIndex ids) {
    return table.columns().stream()
        .filter(column -> !column.name().isEmpty())
        .map(column -> Map.entry(column, ids.matches(table, column)))
        .sorted(Map.Entry.<Column, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  static Field field(Table table, Column column) {
    return new Field(table, column, IntStream.range(0, table.rows()).toArray());
  }
}
