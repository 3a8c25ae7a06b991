package org.plumbline.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plumbline.format.Column;
import org.plumbline.format.Table;
import org.plumbline.format.Text;

/**
 * Reads a plan from a table of units and districts, as the Census Bureau, Dave's Redistricting,
 * Districtr and Plumbline write them: with or without a header, and in either column order.
 */
final class AssignmentTable {
  private static final Pattern DISTRICT_HEADER =
      Pattern.compile("district.*|assignment|zone.*|school.*|site.*|cd(fp|\\d+)?|sld[ul](st)?");

  private final Reading reading;
  private final Entry plan;
  private final UnitRows units;

  AssignmentTable(Reading reading, Entry plan, UnitRows units) {
    this.reading = reading;
    this.plan = plan;
    this.units = units;
  }

  List<String> read(Table file) {
    Table table = IdColumns.withAllRows(file, units.index());
    Rows rows = Rows.of(table);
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
    Matching matching =
        new Matching(units, IdColumns.field(table, idColumn), table.rows(), reading.diagnostics());
    matching.warnOfStrangers();
    return new Field(table, districtColumn, matching.rowOfUnit()).texts();
  }

  /**
   * The column that names most units. Numbered districts can pass for ids, so headers count too.
   */
  private Column idColumn(Table table, List<Column> ranked) {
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
  private Column districtColumn(Table table, List<Column> others, Column idColumn) {
    for (Entry key : List.of(plan.at("column"), plan.at("id"))) {
      Optional<String> named =
          Rows.of(table)
              .optional(key)
              .map(Field::name)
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
              table.name(), Names.some(others.stream().map(Column::name).toList(), 40));
    }
    return likely.get(0);
  }

  private static boolean isDistrictHeader(Column column) {
    return DISTRICT_HEADER.matcher(Text.fold(column.name())).matches();
  }
}
