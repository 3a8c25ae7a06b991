package org.plumbline.study.plans;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.table.DataTable;
import org.plumbline.geo.Overlay;
import org.plumbline.model.Units;
import org.plumbline.study.geography.Places;
import org.plumbline.study.geography.PlacesReader;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.rows.NaturalOrder;
import org.plumbline.study.rows.RowFilter;

/** Reads a plan from polygons. Each unit goes, whole, to the one zone that it overlaps most. */
final class ZoneMap {
  private final ReadContext reading;
  private final StudyKey plan;
  private final DataTable table;

  ZoneMap(ReadContext reading, StudyKey plan, DataTable table) {
    this.reading = reading;
    this.plan = plan;
    this.table = table;
  }

  List<String> assign(Units units, Places places) {
    Map<String, List<Geometry>> zones = zones();
    if (!places.hasPoints()) {
      throw reading
          .diagnostics()
          .unlessExplained(
              plan.fault(
                  "%s is a map of zones, but the units have no shapes or coordinates. Give units.lon and units.lat.",
                  table.name()));
    }
    Overlay overlay = new Overlay(List.copyOf(zones.values()));
    List<Overlay.Match> matches =
        reading.workers().mapInBatches(units.count(), unit -> overlay.match(places.extent(unit)));
    if (matches.stream().allMatch(match -> match.zone() == Overlay.NO_ZONE)) {
      throw plan.fault(
          "no zone of %s overlaps any unit. Check that both are of the same place, and set %s or units.crs if a coordinate system is wrong.",
          table.name(), plan.at("crs").key());
    }
    reading
        .diagnostics()
        .warnOfUnits(
            "split-units",
            units,
            unit ->
                matches.get(unit).zone() != Overlay.NO_ZONE
                    && matches.get(unit).share() < 0.5 - 1e-6,
            plan.name());
    reading
        .diagnostics()
        .warnOfUnits(
            "overlapping-zones", units, unit -> matches.get(unit).contested(), plan.name());
    List<String> labels = List.copyOf(zones.keySet());
    BitSet used = new BitSet();
    matches.stream()
        .mapToInt(Overlay.Match::zone)
        .filter(zone -> zone != Overlay.NO_ZONE)
        .forEach(used::set);
    List<String> unused =
        IntStream.range(0, labels.size())
            .filter(zone -> !used.get(zone))
            .mapToObj(labels::get)
            .filter(label -> !NamedAssignment.label(label).isEmpty())
            .toList();
    if (!unused.isEmpty()) {
      reading
          .diagnostics()
          .warn("zones-without-units", plan.name(), unused.size(), QuotedNames.listed(unused));
    }
    return matches.stream()
        .map(match -> match.zone() == Overlay.NO_ZONE ? "" : labels.get(match.zone()))
        .toList();
  }

  /**
   * Rows with the same id make one zone. Ground marked ZZ is a zone too, of units in no district.
   */
  private Map<String, List<Geometry>> zones() {
    JoinedRows rows = RowFilter.apply(JoinedRows.of(table), plan.at("where"));
    List<String> ids = rows.optionalIds(plan.at("column")).orElseGet(() -> rows.ids(plan)).texts();
    List<Geometry> polygons = new PlacesReader(reading, plan, rows, ids).polygons();
    Map<String, List<Geometry>> zones = new TreeMap<>(NaturalOrder.INSTANCE);
    for (int row = 0; row < ids.size(); row++) {
      if (!ids.get(row).isEmpty() && !polygons.get(row).isEmpty()) {
        zones.computeIfAbsent(ids.get(row), id -> new ArrayList<>()).add(polygons.get(row));
      }
    }
    return zones;
  }
}
