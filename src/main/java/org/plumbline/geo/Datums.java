package org.plumbline.geo;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * The shifts from older datums to WGS 84, for definitions that leave them out, as Esri's do. Each
 * is one Helmert transformation for its whole region, and so is good to about ten metres.
 */
final class Datums {
  private static final String NAD_27 = "-8,160,176";

  private static final Map<String, String> SHIFTS =
      Map.of(
          "northamerican1927", NAD_27,
          "osgb1936", "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489",
          "european1950", "-87,-98,-121",
          "southamerican1969", "-57,1,-41");

  private static final Pattern SPHEROID =
      Pattern.compile("(?i)SPHEROID\\s*+\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+]){1,8}]");

  private Datums() {}

  /** The well-known text, with its datum's shift if that was missing and is known. */
  static String withShift(String text) {
    Wkt wkt = Wkt.parse(text);
    String name =
        wkt.find("DATUM").map(Wkt::name).orElse("").replaceFirst("^d", "").replace("datum", "");
    return wkt.find("TOWGS84").isEmpty() && SHIFTS.containsKey(name)
        ? SPHEROID.matcher(text).replaceFirst("$0,TOWGS84[" + SHIFTS.get(name) + "]")
        : text;
  }

  /** PROJ parameters, with a shift in place of the grid files that NAD 27 calls for. */
  static String withoutGrids(String parameters) {
    return parameters.replace("+datum=NAD27", "+ellps=clrk66 +towgs84=" + NAD_27);
  }

  /**
   * Datums on today's ellipsoid are within two metres of WGS 84, and a sphere is only a drawing
   * aid.
   */
  static boolean needsShift(double radiusMetres, boolean isSphere) {
    return !isSphere && Math.abs(radiusMetres - Geodesy.EQUATOR_METRES) > 1;
  }
}
