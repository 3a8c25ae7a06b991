package org.plumbline.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.format.Table;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.model.Units;

/** Reads one plan from its source: a column, a table, a map of zones, or the nearest sites. */
record PlanReader(
    Reading reading,
    UnitRows rows,
    Units units,
    Places places,
    Optional<SiteTable> sites,
    TravelReader travel) {

  PlanDraft read(Entry plan) {
    boolean nearest = plan.at("nearest").flag(false);
    boolean hasFile = plan.at("file").isGiven();
    if (nearest == (hasFile || plan.at("column").isGiven())) {
      throw plan.fault("give one source: {column: NAME}, {file: PATH} or {nearest: true}.");
    }
    PlanDraft draft =
        PlanDraft.of(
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
    if (!absent.isEmpty() && CountsReader.missingRule(reading.root().at("units")).equals("error")) {
      reading.diagnostics().problem("%s", CountsReader.noRows(field.file(), absent));
    }
    return field.texts();
  }

  private List<String> fromFile(Entry plan) {
    Table table = reading.files().section(plan);
    return table.hasPolygons()
        ? new ZoneMap(reading, plan, table).assign(units, places)
        : new AssignmentTable(reading, plan, rows).read(table);
  }

  private List<String> nearest(Entry plan) {
    SiteTable table =
        sites.orElseThrow(
            () ->
                reading
                    .diagnostics()
                    .unlessExplained(plan.fault("a plan of nearest sites needs sites.file.")));
    List<Site> located =
        IntStream.range(0, table.ids().size())
            .filter(row -> !table.ids().get(row).isEmpty() && table.location(row).isPresent())
            .mapToObj(table::located)
            .toList();
    if (located.isEmpty() || !places.hasPoints()) {
      throw reading
          .diagnostics()
          .unlessExplained(
              plan.fault(
                  "a plan of nearest sites needs the locations of units and sites. Give lon and lat for both."));
    }
    Location anywhere = located.get(0).location().orElseThrow();
    NearestSites nearest =
        new NearestSites(
            places.points().stream().map(point -> point.orElse(anywhere)).toList(),
            located,
            travel);
    return reading
        .workers()
        .mapInBatches(
            units.count(),
            unit -> places.points().get(unit).isPresent() ? nearest.siteOf(unit) : "");
  }
}
