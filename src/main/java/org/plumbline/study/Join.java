package org.plumbline.study;

import org.plumbline.format.Table;

/** Lines up one table of {@code units.join} with the units. */
final class Join {
  private final Reading reading;
  private final Entry section;

  Join(Reading reading, Entry section) {
    this.reading = reading;
    this.section = section;
  }

  Rows onto(UnitRows units) {
    Table table = reading.files().section(section);
    Rows rows = Rows.of(table);
    Field ids =
        rows.optional(section.at("id"))
            .or(() -> rows.usual(reading.root().at("units").at("id").texts()))
            .orElseGet(() -> rows.ids(section));
    Matching matching = new Matching(units, ids, table.rows(), reading.diagnostics());
    if (!matching.unmatchedUnits().isEmpty()) {
      // Spare rows are ordinary. With units left over too, they suggest ids that were meant to
      // match.
      matching.warnOfStrangers();
    }
    return units.rows().join(table, matching.rowOfUnit());
  }
}
