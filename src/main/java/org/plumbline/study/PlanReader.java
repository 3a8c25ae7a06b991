package org.plumbline.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.format.Table;
import org.plumbline.model.Units;

/** Reads one plan from its source: a column, a table, a map of zones, or the nearest sites. */
record PlanReader(
    Reading reading, UnitRows rows, Units units, Places places, Optional<SiteTable> sites) {

  Draft read(Entry plan) {
    boolean nearest = plan.at("nearest").flag(false);
    boolean hasFile = plan.at("file").isGiven();
    if (nearest == (hasFile || plan.at("column").isGiven())) {
      throw plan.fault("give one source: {column: NAME}, {file: PATH} or {nearest: true}.");
    }
    Draft draft =
        Draft.of(
            plan,
            nearest ? nearest(plan) : hasFile ? fromFile(plan) : fromColumn(plan.at("column")));
    if (draft.districts().isEmpty()) {
      throw plan.fault("puts no unit in any district. Check its source.");
    }
    return draft;
  }

  private List<String> fromColumn(Entry key) {
    Field field = rows.rows().field(key.required("a column"), key);
    List<String> absent = rows.ids(unit -> !field.hasRow(unit));
    if (!absent.isEmpty()
        && reading
            .root()
            .at("units")
            .at("missing")
            .choice("error", "skip", "zero")
            .equals("error")) {
      reading.findings().problem("%s", CountsReader.noRows(field.file(), absent));
    }
    return field.texts();
  }

  private List<String> fromFile(Entry plan) {
    Table table = reading.files().section(plan);
    return table.hasPolygons()
        ? new ZoneMap(reading, plan, table).assign(units, places)
        : new AssignmentTable(reading, plan, rows).read(table);
  }

  /** By the straight line, whatever the study's travel. Ties go to the site listed first. */
  private List<String> nearest(Entry plan) {
    SiteTable table =
        sites.orElseThrow(() -> plan.fault("a plan of nearest sites needs sites.file."));
    List<Integer> located =
        IntStream.range(0, table.ids().size())
            .filter(row -> !table.ids().get(row).isEmpty() && table.location(row).isPresent())
            .boxed()
            .toList();
    if (located.isEmpty() || !places.hasPoints()) {
      throw plan.fault(
          "a plan of nearest sites needs the locations of units and sites. Give lon and lat for both.");
    }
    return PlacesReader.inBatches(
        reading.workers(),
        units.count(),
        unit ->
            places
                .points()
                .get(unit)
                .flatMap(
                    point ->
                        located.stream()
                            .min(
                                Comparator.comparingDouble(
                                    row -> point.kilometresTo(table.location(row).orElseThrow()))))
                .map(table.ids()::get)
                .orElse(""));
  }
}
