package org.plumbline.study.geography;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Location;
import org.plumbline.model.Units;
import org.plumbline.study.input.Diagnostics;

/** Gives a point to each unit that has none, so that one null shape does not stop an audit. */
public final class FallbackPoints {
  private FallbackPoints() {}

  /** Such a unit stands at the mean point of its district's other units, or else of all units. */
  public static Optional<List<Location>> points(
      Places places, Units units, Assignment audited, Diagnostics diagnostics) {
    if (!places.hasPoints()) {
      return Optional.empty();
    }
    List<Optional<Location>> known = places.points();
    diagnostics.warnOfUnits("units-without-location", units, unit -> known.get(unit).isEmpty());
    if (places.hasPolygons()) {
      diagnostics.warnOfUnits(
          "units-without-shape", units, unit -> places.polygons().get(unit).isEmpty());
    }
    Map<Integer, List<Location>> byDistrict = new HashMap<>();
    for (int unit = 0; unit < known.size(); unit++) {
      known
          .get(unit)
          .ifPresent(
              byDistrict.computeIfAbsent(audited.district(unit), district -> new ArrayList<>())
                  ::add);
    }
    Location overall = mean(known.stream().flatMap(Optional::stream).toList());
    Map<Integer, Location> centres = new HashMap<>();
    byDistrict.forEach(
        (district, points) -> centres.put(district, points.isEmpty() ? overall : mean(points)));
    return Optional.of(
        IntStream.range(0, known.size())
            .mapToObj(
                unit ->
                    known.get(unit).orElse(centres.getOrDefault(audited.district(unit), overall)))
            .toList());
  }

  private static Location mean(List<Location> points) {
    return new Location(
        points.stream().mapToDouble(Location::lon).average().orElseThrow(),
        points.stream().mapToDouble(Location::lat).average().orElseThrow());
  }
}
