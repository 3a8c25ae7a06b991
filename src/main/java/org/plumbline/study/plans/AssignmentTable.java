package org.plumbline.study.plans;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.IdColumns;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.rows.RowMatching;
import org.plumbline.study.units.UnitRows;

/**
 * Reads a plan from a table of units and districts, as the Census Bureau, Dave's Redistricting,
 * Districtr and Plumbline write them: with or without a header, and in either column order.
 */
final class AssignmentTable {
  private static final Pattern DISTRICT_HEADER =
      Pattern.compile("district.*|assignment|zone.*|school.*|site.*|cd(fp|\\d+)?|sld[ul](st)?");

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
    List<Column> ranked = IdColumns.ranked(table, units.index());
    if (ranked.size() < 2) {
      throw plan.at("file")
          .fault(
              "%s needs a column of unit ids and a column of districts, or else polygons.",
              table.name());
    }
    Column idColumn = idColumn(table, ranked);
    Column districtColumn =
        districtColumn(
            table, ranked.stream().filter(column -> !column.equals(idColumn)).toList(), idColumn);
    RowMatching matching =
        new RowMatching(
            units, IdColumns.field(table, idColumn), table.rows(), reading.diagnostics());
    matching.warnOfStrangers();
    return new AlignedColumn(table, districtColumn, matching.rowOfUnit()).texts();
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
  private Column districtColumn(DataTable table, List<Column> others, Column idColumn) {
    for (StudyKey key : List.of(plan.at("column"), plan.at("id"))) {
      Optional<String> named =
          JoinedRows.of(table)
              .optional(key)
              .map(AlignedColumn::name)
              .filter(name -> !name.equals(idColumn.name()));
      if (named.isPresent()) {
        return others.stream()
            .filter(column -> column.name().equals(named.get()))
            .findFirst()
            .orElseThrow();
      }
    }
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
    return likely.get(0);
  }

  private static boolean isDistrictHeader(Column column) {
    return DISTRICT_HEADER.matcher(CellText.fold(column.name())).matches();
  }
}
