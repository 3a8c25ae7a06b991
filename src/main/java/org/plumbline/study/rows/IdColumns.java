package org.plumbline.study.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.units.UnitRows;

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

  /**
   * The unit ids of every row of a table: in the columns that {@code key} names, or else in those
   * named as in {@code unitsKey}, which is {@code units.id}. Ids of several columns are written as
   * the units write theirs.
   */
  public static Optional<AlignedColumn> unitIds(
      DataTable table, StudyKey key, UnitRows units, StudyKey unitsKey) {
    JoinedRows rows = JoinedRows.of(table);
    List<String> unitParts = unitsKey.texts();
    List<String> names = key.isGiven() ? key.texts() : unitParts;
    if (!key.isGiven() && !names.stream().allMatch(rows::has)) {
      return Optional.empty();
    }
    if (names.size() < 2) {
      return key.isGiven() ? rows.optionalIds(key) : rows.usual(names);
    }
    CompositeId ids = new CompositeId(table, names, key);
    return Optional.of(
        names.size() == unitParts.size()
            ? ids.matchedTo(new CompositeId(units.rows().table(), unitParts, unitsKey))
            : ids.matchedTo(units.index()));
  }

  public static AlignedColumn field(DataTable table, Column column) {
    return new AlignedColumn(table, column, IntStream.range(0, table.rows()).toArray());
  }
}
