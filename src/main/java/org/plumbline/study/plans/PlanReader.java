package org.plumbline.study.plans;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.model.Units;
import org.plumbline.study.geography.Places;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.travel.TravelReader;
import org.plumbline.study.units.CountsReader;
import org.plumbline.study.units.UnitRows;

/** Reads one plan from its source: a column, a table, a map of zones, or the nearest sites. */
public record PlanReader(
    ReadContext reading,
    UnitRows rows,
    Units units,
    Places places,
    Optional<SiteTable> sites,
    TravelReader travel) {

  public NamedAssignment read(StudyKey plan) {
    boolean nearest = plan.at("nearest").flag(false);
    boolean hasFile = plan.at("file").isGiven();
    boolean isChange = plan.at("from").isGiven();
    if (isChange && (nearest || (!hasFile && plan.at("column").isGiven()))) {
      throw plan.fault(
          "a plan with from is changed by moves, file, close, open or capacity. Remove from, or else %s.",
          nearest ? "nearest" : "column");
    }
    if (!isChange && nearest == (hasFile || plan.at("column").isGiven())) {
      throw plan.fault(
          "give one source: {column: NAME}, {file: PATH} or {nearest: true}. To change another plan, give {from: ID}.");
    }
    if (!hasFile && plan.at("where").isGiven()) {
      throw plan.at("where")
          .fault(
              "keeps some rows of a plan's file, and this plan has none. To keep some units, use units.where.");
    }
    if (isChange) {
      return changes(plan);
    }
    List<String> cells =
        nearest ? nearest(plan) : hasFile ? fromFile(plan) : fromColumn(plan.at("column"));
    NamedAssignment given = new NamedAssignment(plan, labels(cells), new BitSet(), List.of());
    if (given.districts().isEmpty()) {
      throw plan.fault("puts no unit in any district. Check its source.");
    }
    return given;
  }

  /** What the plan's file, if it has one, says of some of the units. */
  private NamedAssignment changes(StudyKey plan) {
    List<String> cells =
        plan.at("file").isGiven() ? fromFile(plan) : Collections.nCopies(units.count(), "");
    BitSet unlisted = new BitSet();
    IntStream.range(0, cells.size())
        .filter(unit -> cells.get(unit).isEmpty())
        .forEach(unlisted::set);
    List<String> origins =
        plan.at("file").isGiven()
            ? new AssignmentTable(reading, plan, rows).origins(reading.files().section(plan))
            : List.of();
    return new NamedAssignment(plan, labels(cells), unlisted, origins);
  }

  /** Where every unit is a district under its own id, no id is a placeholder. */
  private List<String> labels(List<String> cells) {
    if (cells.equals(rows.ids())) {
      return cells.stream().map(cell -> NoDistrict.isCensusMark(cell) ? "" : cell).toList();
    }
    Map<String, String> labels = new HashMap<>();
    return cells.stream()
        .map(cell -> labels.computeIfAbsent(cell, each -> isDistrict(each) ? each : ""))
        .toList();
  }

  private boolean isDistrict(String cell) {
    return !NoDistrict.isCensusMark(cell) && (!NoDistrict.isPlaceholder(cell) || isSite(cell));
  }

  private boolean isSite(String name) {
    return sites.filter(table -> table.has(name)).isPresent();
  }

  private List<String> fromColumn(StudyKey key) {
    AlignedColumn field = rows.rows().field(key.required("a column"), key);
    List<String> absent = rows.ids(unit -> !field.hasRow(unit));
    if (!absent.isEmpty() && CountsReader.missingRule(reading.root().at("units")).equals("error")) {
      reading.diagnostics().problem("%s", CountsReader.noRows(field.file(), absent));
    }
    return field.texts();
  }

  private List<String> fromFile(StudyKey plan) {
    DataTable table = reading.files().section(plan);
    return table.hasPolygons()
        ? fromZones(plan)
        : new AssignmentTable(reading, plan, rows).read(table);
  }

  private List<String> fromZones(StudyKey plan) {
    DataTable table = ZoneReader.map(reading, plan, places);
    Map<String, List<Geometry>> zones = new ZoneReader(reading, plan, table).read(this::isSite);
    ZoneMap map = new ZoneMap(reading, plan, zones, this::isDistrict);
    double[] land = LandShares.of(rows.rows());
    return plan.at("from").isGiven()
        ? map.mostlyCovered(table.name(), places, land)
        : map.assign(table.name(), units, places, land);
  }

  private List<String> nearest(StudyKey plan) {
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
