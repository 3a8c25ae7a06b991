package org.plumbline.geo;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Translates the well-known text of the commonest projections into PROJ parameters, which spares
 * the seconds that the full parser takes to load. It gives nothing for any other text.
 */
final class ProjParameters {
  private static final Map<String, String> PROJECTIONS =
      Map.of(
          "transversemercator",
          "etmerc",
          "gausskruger",
          "etmerc",
          "lambertconformalconic",
          "lcc",
          "lambertconformalconic2sp",
          "lcc",
          "equidistantconic",
          "eqdc",
          "albers",
          "aea",
          "albersconicequalarea",
          "aea");

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "falseeasting", "x_0",
          "falsenorthing", "y_0",
          "centralmeridian", "lon_0",
          "longitudeofcenter", "lon_0",
          "latitudeoforigin", "lat_0",
          "latitudeofcenter", "lat_0",
          "scalefactor", "k_0",
          "standardparallel1", "lat_1",
          "standardparallel2", "lat_2");

  private static final Pattern WEB_MERCATOR =
      Pattern.compile(".*(webmercator|popularvisualisation|pseudomercator|auxiliarysphere).*");

  private ProjParameters() {}

  static Optional<String> of(Wkt wkt) {
    Optional<Wkt> geographic = wkt.find("GEOGCS").filter(ProjParameters::isInGreenwichDegrees);
    Optional<Wkt> spheroid = geographic.flatMap(system -> system.find("SPHEROID"));
    if (spheroid.isEmpty()) {
      return Optional.empty();
    }
    double radius = spheroid.get().number(1);
    double inverseFlattening = spheroid.get().number(2);
    String earth =
        " +a="
            + radius
            + " +b="
            + (inverseFlattening == 0 ? radius : radius * (1 - 1 / inverseFlattening))
            + wkt.find("TOWGS84")
                .map(shift -> " +towgs84=" + String.join(",", shift.values()))
                .orElse("");
    Optional<Wkt> projected = wkt.find("PROJCS");
    return projected.isEmpty()
        ? Optional.of("+proj=longlat" + earth)
        : projection(projected.get(), earth);
  }

  private static boolean isInGreenwichDegrees(Wkt system) {
    return system.child("PRIMEM").filter(meridian -> meridian.number(1) != 0).isEmpty()
        && system
            .child("UNIT")
            .filter(unit -> Math.abs(Math.toDegrees(unit.number(1)) - 1) > 1e-6)
            .isEmpty();
  }

  private static Optional<String> projection(Wkt system, String earth) {
    String method = system.child("PROJECTION").map(Wkt::name).orElse("");
    double metres = system.child("UNIT").map(unit -> unit.number(1)).orElse(1.0);
    if (WEB_MERCATOR.matcher(system.name() + method).matches()) {
      return Optional.of("+proj=merc +a=6378137 +b=6378137 +to_meter=" + metres);
    }
    Map<String, Double> values = new TreeMap<>();
    for (Wkt parameter : system.children()) {
      if (parameter.keyword().equals("PARAMETER")) {
        String name = PARAMETERS.getOrDefault(parameter.name(), "unknown");
        // The text gives the false origin in the system's own unit; PROJ takes it in metres.
        values.put(
            name, parameter.number(1) * (name.equals("x_0") || name.equals("y_0") ? metres : 1));
      }
    }
    String projection = PROJECTIONS.get(method);
    if (projection == null
        || values.containsKey("unknown")
        || (!projection.equals("etmerc") && !isSecant(values))) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder("+proj=" + projection + earth + " +to_meter=" + metres);
    values.forEach(
        (name, value) ->
            text.append(" +")
                .append(name)
                .append('=')
                .append(BigDecimal.valueOf(value).toPlainString()));
    return Optional.of(text.toString());
  }

  private static boolean isSecant(Map<String, Double> cone) {
    return cone.containsKey("lat_1")
        && cone.getOrDefault("lat_2", 0.0) != 0
        && cone.getOrDefault("k_0", 1.0) == 1;
  }
}
