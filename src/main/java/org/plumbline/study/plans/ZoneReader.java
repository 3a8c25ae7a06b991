package org.plumbline.study.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.Column;
import org.plumbline.format.table.DataTable;
import org.plumbline.study.geography.Places;
import org.plumbline.study.geography.PlacesReader;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.rows.NaturalOrder;
import org.plumbline.study.rows.RowFilter;

/** Reads the zones of a map. Rows with the same id make one zone. */
final class ZoneReader {
  private final ReadContext reading;
  private final StudyKey section;
  private final JoinedRows rows;

  ZoneReader(ReadContext reading, StudyKey section, DataTable table) {
    this.reading = reading;
    this.section = section;
    rows = RowFilter.apply(JoinedRows.of(table), section.at("where"));
  }

  /** The section's file, which must be a map of zones on which these units can be placed. */
  static DataTable map(ReadContext reading, StudyKey section, Places units) {
    DataTable table = reading.files().section(section);
    if (!table.hasPolygons()) {
      throw section.at("file").fault("%s has no polygons. Give a map of zones.", table.name());
    }
    if (!units.hasPoints()) {
      throw reading
          .diagnostics()
          .unlessExplained(
              section.fault(
                  "%s is a map of zones, but the units have no shapes or coordinates. Give units.lon and units.lat.",
                  table.name()));
    }
    return table;
  }

  /** Each zone's polygons by its id, in natural order. Ground in no district is a zone too. */
  Map<String, List<Geometry>> zones() {
    List<String> ids = withUndefinedMarked(ids());
    List<Geometry> polygons = new PlacesReader(reading, section, rows, ids).polygons();
    Map<String, List<Geometry>> zones = new TreeMap<>(NaturalOrder.INSTANCE);
    for (int row = 0; row < ids.size(); row++) {
      if (!ids.get(row).isEmpty() && !polygons.get(row).isEmpty()) {
        zones.computeIfAbsent(ids.get(row), id -> new ArrayList<>()).add(polygons.get(row));
      }
    }
    return zones;
  }

  /** The zones of a plan, with warnings of those that have no name or no polygon. */
  Map<String, List<Geometry>> read(Predicate<String> isSite) {
    // The numbers matter only where they are matched to those of another file.
    if (!isNamed()
        && (reading.root().at("sites").isGiven()
            || reading.root().at("plans").members().size() > 1)) {
      reading.diagnostics().warn("zones-numbered", section.name(), rows.table().name());
    }
    Map<String, List<Geometry>> zones = zones();
    List<String> ids = withUndefinedMarked(ids());
    List<Geometry> shapes = rows.shapes();
    List<String> shapeless =
        IntStream.range(0, ids.size())
            .filter(
                row ->
                    !zones.containsKey(ids.get(row))
                        && !NamedAssignment.label(ids.get(row)).isEmpty())
            // Maps often mark places with points beside their zones.
            .filter(row -> !isPoint(shapes.get(row)) || isSite.test(ids.get(row)))
            .mapToObj(ids::get)
            .distinct()
            .toList();
    if (!shapeless.isEmpty()) {
      reading
          .diagnostics()
          .warn(
              "zones-without-shape",
              section.name(),
              shapeless.size(),
              QuotedNames.listed(shapeless),
              rows.table().name());
    }
    return zones;
  }

  private static boolean isPoint(Geometry shape) {
    return !shape.isEmpty() && shape.getDimension() == 0;
  }

  private boolean isNamed() {
    boolean byRow = section.at("id").texts().equals(List.of("row")) && !rows.has("row");
    return section.at("column").isGiven() || (!byRow && (section.at("id").isGiven() || hasNames()));
  }

  /** Each row's id. */
  List<String> ids() {
    if (isNamed()) {
      return rows.optionalIds(section.at("column")).orElseGet(() -> rows.ids(section)).texts();
    }
    return IntStream.range(0, rows.count())
        .mapToObj(row -> String.valueOf(rows.row(row) + 1))
        .toList();
  }

  /** Whether any cell could name a zone. ArcGIS gives each new shape an Id of 0. */
  private boolean hasNames() {
    Predicate<String> isUnset = cell -> cell.isEmpty() || (cell.equals("0") && rows.count() > 1);
    return rows.table().columns().stream()
        .anyMatch(
            column ->
                !IntStream.range(0, rows.count())
                    .mapToObj(row -> column.cell(rows.row(row)))
                    .allMatch(isUnset));
  }

  /**
   * A Census map's "School District Not Defined" is no district, whichever column gives the ids.
   */
  private List<String> withUndefinedMarked(List<String> ids) {
    List<Column> names =
        rows.table().columns().stream()
            .filter(column -> CellText.fold(column.name()).matches("name(lsad)?\\d*"))
            .toList();
    IntPredicate isUndefined =
        row ->
            names.stream().anyMatch(column -> NoDistrict.isCensusMark(column.cell(rows.row(row))));
    return IntStream.range(0, ids.size())
        .mapToObj(row -> isUndefined.test(row) ? NoDistrict.CODE : ids.get(row))
        .toList();
  }
}
