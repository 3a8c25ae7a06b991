package org.plumbline.study.plans;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.WalkZones;
import org.plumbline.study.geography.Places;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.IdIndex;

/** Reads {@code sites.walk-zones}, and finds the units whose point lies in each. */
public record WalkZonesReader(ReadContext reading, Places places, SiteNames names, int sites) {
  public WalkZones read(StudyKey key) {
    DataTable table = ZoneReader.map(reading, key, places);
    ZoneReader reader = new ZoneReader(reading, key, table);
    Map<String, List<Geometry>> zones = reader.zones();
    if (zones.keySet().stream().allMatch(name -> names.find(name) < 0)) {
      throw key.fault(
          "no zone of %s is named after a site of the study. It has %s. Name the column of sites in %s, or add the names to sites.aliases.",
          table.name(), QuotedNames.some(zones.keySet()), key.at("id").key());
    }
    List<String> unused =
        reader.ids().stream()
            .distinct()
            .filter(
                name ->
                    !name.isEmpty()
                        && (names.find(name) == IdIndex.NONE || !zones.containsKey(name)))
            .toList();
    if (!unused.isEmpty()) {
      reading
          .diagnostics()
          .warn("walk-zones-unused", table.name(), unused.size(), QuotedNames.listed(unused));
    }
    List<BitSet> unitsBySite = Stream.generate(BitSet::new).limit(sites).toList();
    zones.forEach(
        (name, polygons) -> {
          int site = names.find(name);
          if (site >= 0) {
            polygons.forEach(polygon -> markUnitsIn(polygon, unitsBySite.get(site)));
          }
        });
    if (unitsBySite.stream().allMatch(BitSet::isEmpty)) {
      throw key.fault(
          "no unit's point lies in a zone of %s. Check that both are of the same place, or remove the key.",
          table.name());
    }
    return new WalkZones(unitsBySite);
  }

  private void markUnitsIn(Geometry polygon, BitSet inside) {
    Envelope box = polygon.getEnvelopeInternal();
    PreparedGeometry zone = PreparedGeometryFactory.prepare(polygon);
    for (int unit = 0; unit < places.points().size(); unit++) {
      boolean near =
          places
              .points()
              .get(unit)
              .filter(point -> box.contains(point.lon(), point.lat()))
              .isPresent();
      if (near && zone.intersects(places.point(unit))) {
        inside.set(unit);
      }
    }
  }
}
