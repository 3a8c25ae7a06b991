package org.plumbline.study.geography;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.Neighbours;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.IdColumns;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.units.UnitRows;

/** Reads {@code units.neighbours}: a table with a pair of unit ids on each row. */
final class LinkList {
  private final ReadContext reading;
  private final UnitRows units;

  LinkList(ReadContext reading, UnitRows units) {
    this.reading = reading;
    this.units = units;
  }

  List<Neighbours.Border> read(StudyKey key) {
    IdIndex index = units.index();
    DataTable table = IdColumns.withAllRows(reading.files().table(key, ReadRequest.ANY), index);
    List<Column> columns =
        table.columns().stream().filter(column -> !column.name().isEmpty()).toList();
    if (columns.size() < 2) {
      throw key.fault(
          "%s needs two columns, with the ids of two neighbours on each row.", table.name());
    }
    List<Column> ends = columns.size() == 2 ? columns : IdColumns.ranked(table, index);
    List<Neighbours.Border> links = new ArrayList<>();
    Set<String> unknownIds = new LinkedHashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      String one = ends.get(0).cell(row);
      String other = ends.get(1).cell(row);
      int first = index.find(one);
      int second = index.find(other);
      if (first != IdIndex.NONE && second != IdIndex.NONE) {
        links.add(new Neighbours.Border(first, second, 0));
      } else {
        Stream.of(one, other)
            .filter(id -> !id.isEmpty() && !index.knows(id))
            .forEach(unknownIds::add);
      }
    }
    index.report(table.name(), reading.diagnostics());
    if (links.isEmpty() && !unknownIds.isEmpty()) {
      throw IdIndex.mismatch(table.name(), unknownIds, units.file(), units.ids());
    }
    if (!unknownIds.isEmpty()) {
      reading
          .diagnostics()
          .warn("unmatched-rows", table.name(), unknownIds.size(), QuotedNames.listed(unknownIds));
    }
    return links;
  }
}
