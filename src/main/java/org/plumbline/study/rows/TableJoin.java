package org.plumbline.study.rows;

import org.plumbline.format.table.DataTable;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.units.UnitRows;

/** Lines up one table of {@code units.join} with the units. */
public final class TableJoin {
  private final ReadContext reading;
  private final StudyKey section;

  public TableJoin(ReadContext reading, StudyKey section) {
    this.reading = reading;
    this.section = section;
  }

  public JoinedRows onto(UnitRows units) {
    DataTable table = reading.table(section);
    JoinedRows rows = JoinedRows.of(table);
    AlignedColumn ids =
        IdColumns.unitIds(table, section.at("id"), units, reading.root().at("units").at("id"))
            .orElseGet(() -> rows.ids(section));
    RowMatching matching = new RowMatching(units, ids, table.rows(), reading.diagnostics());
    if (!matching.unmatchedUnits().isEmpty()) {
      // Spare rows are ordinary. With units left over too, they suggest ids that were meant to
      // match.
      matching.warnOfStrangers();
    }
    return units.rows().join(table, matching.rowOfUnit(), table.columnNames());
  }
}
