package org.plumbline.study.plans;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.Regions;
import org.plumbline.model.Units;
import org.plumbline.study.geography.Places;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.NaturalOrder;
import org.plumbline.study.units.UnitRows;

/** Reads one division under {@code units.regions}, from a column or a map of zones. */
public record RegionsReader(ReadContext reading, UnitRows rows, Units units, Places places) {
  public Regions read(StudyKey key) {
    List<String> cells =
        key.isMapping()
            ? fromZones(key)
            : rows.rows().field(key.required("a column, or {file: PATH, id: COLUMN}"), key).texts();
    List<String> names =
        cells.stream()
            .distinct()
            .filter(RegionsReader::isRegion)
            .sorted(NaturalOrder.INSTANCE)
            .toList();
    if (names.isEmpty()) {
      throw key.fault("puts no unit in any region. Check its source.");
    }
    Map<String, Integer> index = new HashMap<>();
    names.forEach(name -> index.put(name, index.size()));
    Regions regions =
        new Regions(
            key.name(),
            names,
            cells.stream().mapToInt(cell -> index.getOrDefault(cell, Regions.NONE)).toArray());
    reading
        .diagnostics()
        .warnOfUnits(
            "units-without-region", units, unit -> regions.of(unit) == Regions.NONE, key.name());
    return regions;
  }

  private List<String> fromZones(StudyKey key) {
    DataTable table = ZoneReader.map(reading, key, places);
    return new ZoneMap(
            reading, key, new ZoneReader(reading, key, table).zones(), RegionsReader::isRegion)
        .zones(table.name(), places, LandShares.of(rows.rows()));
  }

  private static boolean isRegion(String cell) {
    return !NamedAssignment.label(cell).isEmpty();
  }
}
