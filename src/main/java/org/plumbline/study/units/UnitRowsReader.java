package org.plumbline.study.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.plumbline.format.InputException;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.rows.RowFilter;

/** Reads the units' file, applies {@code where}, joins the other tables and checks the ids. */
public final class UnitRowsReader {
  private final ReadContext reading;
  private final StudyKey section;

  public UnitRowsReader(ReadContext reading) {
    this.reading = reading;
    this.section = reading.root().at("units");
  }

  public UnitRows read() {
    JoinedRows all = JoinedRows.of(reading.files().section(section));
    if (all.count() == 0) {
      throw section
          .at("file")
          .fault("%s has no rows. Give a file with a row for each unit.", all.table().name());
    }
    List<String> ids = all.ids(section).texts();
    UnitRows units = UnitRows.of(all, ids, ids);
    Map<Boolean, List<StudyKey>> conditions =
        section.at("where").members().stream()
            .collect(Collectors.partitioningBy(condition -> all.has(condition.name())));
    units = filter(units, conditions.getOrDefault(true, List.of()));
    units = withValidIds(units);
    Map<Boolean, List<StudyKey>> byLocation =
        section.at("join").items().stream()
            .collect(Collectors.partitioningBy(LocationJoin::isChosen));
    units =
        joined(
            units,
            byLocation.getOrDefault(false, List.of()),
            (join, onto) -> new TableJoin(reading, join, onto).joined());
    units = filter(units, conditions.getOrDefault(false, List.of()));
    return joined(
        units,
        byLocation.getOrDefault(true, List.of()),
        (join, onto) -> new LocationJoin(reading, join, onto).joined());
  }

  /** Every join is tried, so that one fault does not hide the next. */
  private UnitRows joined(
      UnitRows units, List<StudyKey> joins, BiFunction<StudyKey, UnitRows, JoinedRows> joiner) {
    JoinedRows rows = units.rows();
    List<String> problems = new ArrayList<>();
    for (StudyKey join : joins) {
      try {
        rows = joiner.apply(join, new UnitRows(rows, units.index()));
      } catch (InputException fault) {
        problems.addAll(fault.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return new UnitRows(rows, units.index());
  }

  private UnitRows filter(UnitRows units, List<StudyKey> conditions) {
    return conditions.isEmpty()
        ? units
        : units.keep(RowFilter.matching(units.rows(), section.at("where"), conditions));
  }

  /** Reports the rows whose id is blank or repeated, and goes on without them. */
  private UnitRows withValidIds(UnitRows units) {
    AlignedColumn id = units.rows().ids(section);
    List<String> blank = new ArrayList<>();
    List<String> repeated = new ArrayList<>();
    for (int unit = 0; unit < units.count(); unit++) {
      int first = units.index().peek(id.text(unit));
      if (first == IdIndex.NONE) {
        blank.add(units.rows().table().place(units.rows().row(unit)));
      } else if (first != unit) {
        repeated.add(
            id.describe(unit)
                + " (as on "
                + units.rows().table().place(units.rows().row(first))
                + ")");
      }
    }
    if (!blank.isEmpty()) {
      reading
          .diagnostics()
          .problem(
              "%s: no id on %s. Give each unit an id, or delete the row.",
              id.place(), QuotedNames.some(blank));
    }
    if (units.ids().stream().anyMatch(IdIndex::isRounded)) {
      reading.diagnostics().problem("%s: %s", id.place(), IdIndex.ROUNDED);
    } else if (!repeated.isEmpty()) {
      reading
          .diagnostics()
          .problem(
              "%s: duplicate ids: %s. Each unit needs one row. Merge the rows, keep some with units.where, or name another column in units.id.",
              id.place(), QuotedNames.some(repeated));
    }
    if (blank.size() == units.count()) {
      throw reading.diagnostics().failure();
    }
    return blank.isEmpty() && repeated.isEmpty()
        ? units
        : units.keep(unit -> units.index().peek(id.text(unit)) == unit);
  }
}
