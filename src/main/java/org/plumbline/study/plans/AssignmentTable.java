package org.plumbline.study.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.IdColumns;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.rows.RowFilter;
import org.plumbline.study.rows.RowMatching;
import org.plumbline.study.units.UnitRows;

/**
 * Reads a plan from a table of units and districts, as the Census Bureau, Dave's Redistricting,
 * Districtr and Plumbline write them: with or without a header, and in either column order.
 */
final class AssignmentTable {
  private static final Pattern DISTRICT_HEADER =
      Pattern.compile("district.*|assignment|zone.*|school.*|site.*|cd(fp|\\d+)?|sld[ul](st)?");

  /** Each row's unit id, and the names of the columns that it is made of. */
  private record UnitIds(AlignedColumn column, List<String> names) {}

  private final ReadContext reading;
  private final StudyKey plan;
  private final UnitRows units;

  AssignmentTable(ReadContext reading, StudyKey plan, UnitRows units) {
    this.reading = reading;
    this.plan = plan;
    this.units = units;
  }

  List<String> read(DataTable file) {
    DataTable table = IdColumns.withAllRows(file, units.index());
    JoinedRows rows = JoinedRows.of(table);
    if (rows.has("unit") && (rows.has("share") || (rows.has("group") && rows.has("people")))) {
      throw plan.at("file")
          .fault(
              "%s splits units among districts, and a given plan must keep them whole. Use a table of unit and district.",
              table.name());
    }
    if (listsMoves(table)) {
      return movesIn(table, "to");
    }
    List<Column> ranked = IdColumns.ranked(table, units.index());
    if (ranked.size() < 2) {
      throw plan.at("file")
          .fault(
              "%s needs a column of unit ids and a column of districts, or else polygons.",
              table.name());
    }
    UnitIds ids = unitIds(table, ranked);
    return byUnit(table, ids.column(), districts(table, ranked, ids.names()));
  }

  /** The district that each unit leaves, if the table is a list of moves; otherwise no entries. */
  List<String> origins(DataTable table) {
    return listsMoves(table) ? movesIn(table, "from") : List.of();
  }

  /** Whether it is in the form of Plumbline's own {@code plans/ID.moves.csv}. */
  private boolean listsMoves(DataTable table) {
    return !table.hasPolygons()
        && Stream.of("unit", "from", "to").allMatch(JoinedRows.of(table)::has)
        && !plan.at("column").isGiven()
        && !plan.at("id").isGiven();
  }

  private List<String> movesIn(DataTable table, String column) {
    JoinedRows rows = JoinedRows.of(table);
    if (!plan.at("from").isGiven()) {
      throw plan.at("from")
          .fault(
              "missing. %s lists only the units that move. Name the plan that they move from.",
              table.name());
    }
    return byUnit(table, rows.field("unit", plan), rows.field(column, plan));
  }

  private List<String> byUnit(DataTable table, AlignedColumn ids, AlignedColumn districts) {
    AlignedColumn kept = ofKeptRows(table, ids);
    if (plan.at("from").isGiven()) {
      rejectUnknown(kept);
    }
    RowMatching matching = new RowMatching(units, kept, table.rows(), reading.diagnostics());
    matching.warnOfSpareRows();
    return Arrays.stream(matching.rowOfUnit())
        .mapToObj(row -> row < 0 ? "" : districts.text(row))
        .toList();
  }

  /** In a list of changes, a unit that is passed over would silently stay where it was. */
  private void rejectUnknown(AlignedColumn ids) {
    List<String> texts = ids.texts();
    List<String> unknown =
        IntStream.range(0, texts.size())
            .filter(row -> !texts.get(row).isEmpty() && !units.index().knows(texts.get(row)))
            .mapToObj(ids::describe)
            .toList();
    if (!unknown.isEmpty()) {
      throw plan.at("file")
          .fault(
              "%s names units that %s lacks: %s. Correct or remove those rows.",
              ids.place(), units.file(), QuotedNames.some(unknown));
    }
  }

  /** The ids, blank in the rows that {@code where} leaves out, which then match no unit. */
  private AlignedColumn ofKeptRows(DataTable table, AlignedColumn ids) {
    StudyKey where = plan.at("where");
    if (!where.isGiven()) {
      return ids;
    }
    IntPredicate kept = RowFilter.matching(JoinedRows.of(table), where, where.members());
    DataTable copy = new DataTable(table.name(), "row");
    Column column = copy.addColumn(ids.name());
    for (int row = 0; row < table.rows(); row++) {
      copy.addRow();
      copy.set(0, CellValue.ofText(kept.test(row) ? ids.text(row) : ""));
    }
    return IdColumns.field(table, column);
  }

  /**
   * The ids that name the most units: the columns that the plan's {@code id} lists, those that
   * {@code units.id} lists, or one column.
   */
  private UnitIds unitIds(DataTable table, List<Column> ranked) {
    JoinedRows rows = JoinedRows.of(table);
    StudyKey unitsKey = reading.root().at("units").at("id");
    List<UnitIds> candidates = new ArrayList<>();
    for (StudyKey key : List.of(plan.at("id"), unitsKey)) {
      if (key.texts().size() > 1 && key.texts().stream().allMatch(rows::has)) {
        candidates.add(
            new UnitIds(
                IdColumns.unitIds(table, key, units, unitsKey).orElseThrow(),
                columnNames(rows, key)));
      }
    }
    Column single = idColumn(table, ranked);
    candidates.add(new UnitIds(IdColumns.field(table, single), List.of(single.name())));
    return Collections.max(candidates, Comparator.comparingLong(this::unitsNamed));
  }

  private long unitsNamed(UnitIds ids) {
    return ids.column().texts().stream()
        .mapToInt(units.index()::peek)
        .filter(unit -> unit != IdIndex.NONE)
        .distinct()
        .count();
  }

  private static List<String> columnNames(JoinedRows rows, StudyKey key) {
    return key.texts().stream().map(name -> rows.field(name, key).name()).toList();
  }

  /**
   * The column that names most units. Numbered districts can pass for ids, so headers count too.
   */
  private Column idColumn(DataTable table, List<Column> ranked) {
    List<Column> plausible =
        ranked.stream()
            .filter(
                column ->
                    !isDistrictHeader(column)
                        || IdColumns.field(table, column).texts().stream().distinct().count()
                            == table.rows())
            .toList();
    List<Column> candidates = plausible.isEmpty() ? ranked : plausible;
    long most = units.index().matches(table, candidates.get(0));
    return candidates.stream()
        .filter(column -> units.index().matches(table, column) == most)
        .min(Comparator.comparing(AssignmentTable::isDistrictHeader))
        .orElseThrow();
  }

  /** {@code id} may name either column, as it names the district's in a map of zones. */
  private AlignedColumn districts(DataTable table, List<Column> columns, List<String> idNames) {
    JoinedRows rows = JoinedRows.of(table);
    for (StudyKey key : List.of(plan.at("column"), plan.at("id"))) {
      if (key.isGiven() && !columnNames(rows, key).equals(idNames)) {
        return rows.optionalIds(key).orElseThrow(() -> key.fault("missing. Give a column."));
      }
    }
    List<String> filtered =
        plan.at("where").members().stream()
            .map(each -> rows.field(each.name(), each).name())
            .toList();
    List<Column> rest =
        columns.stream().filter(column -> !idNames.contains(column.name())).toList();
    List<Column> unfiltered =
        rest.stream().filter(column -> !filtered.contains(column.name())).toList();
    List<Column> others = unfiltered.isEmpty() ? rest : unfiltered;
    List<Column> likely =
        others.size() == 1
            ? others
            : others.stream().filter(AssignmentTable::isDistrictHeader).toList();
    if (likely.size() != 1) {
      throw plan.at("column")
          .fault(
              "missing. Say which column of %s holds the district: %s.",
              table.name(), QuotedNames.some(others.stream().map(Column::name).toList(), 40));
    }
    return IdColumns.field(table, likely.get(0));
  }

  private static boolean isDistrictHeader(Column column) {
    return DISTRICT_HEADER.matcher(CellText.fold(column.name())).matches();
  }
}
