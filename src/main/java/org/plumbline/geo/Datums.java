package org.plumbline.geo;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.proj4j.Registry;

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

  private static final Pattern SHIFT = Pattern.compile("(?i)towgs84[=\\[]([-\\d.,e]+)");
  private static final Pattern NAMED_DATUM = Pattern.compile("\\+datum=(\\w+)");

  private static final double GRS_80_FLATTENING = 1 / 298.257222101;

  private Datums() {}

  /** The well-known text, with its datum's shift if that was missing and is known. */
  static String withShift(String text) {
    Wkt wkt = Wkt.parse(text);
    String name =
        wkt.find("DATUM").map(Wkt::name).orElse("").replaceFirst("^d", "").replace("datum", "");
    if (wkt.find("TOWGS84").isPresent()) {
      return text;
    }
    return Optional.ofNullable(SHIFTS.get(name))
        .or(() -> wkt.find("SPHEROID").filter(Datums::needsShift).flatMap(old -> shiftByCode(wkt)))
        .map(shift -> SPHEROID.matcher(text).replaceFirst("$0,TOWGS84[" + shift + "]"))
        .orElse(text);
  }

  /** The shift that goes with the code of the system, or of its geographic one. */
  private static Optional<String> shiftByCode(Wkt wkt) {
    return Stream.concat(Stream.of(wkt), wkt.find("GEOGCS").stream())
        .flatMap(system -> system.code().flatMap(CrsCodes::definition).stream())
        .flatMap(definition -> shiftIn(withoutGrids(definition)).stream())
        .findFirst();
  }

  private static Optional<String> shiftIn(String definition) {
    Matcher shift = SHIFT.matcher(definition);
    if (shift.find()) {
      return Optional.of(shift.group(1));
    }
    return NAMED_DATUM
        .matcher(definition)
        .results()
        .map(named -> new Registry().getDatum(named.group(1)))
        .filter(datum -> datum != null && datum.hasTransformToWGS84())
        .map(datum -> inWktUnits(datum.getTransformToWGS84()))
        .findFirst();
  }

  /** Proj4J holds rotations in radians and the scale as a factor, not in seconds and millionths. */
  private static String inWktUnits(double[] shift) {
    return IntStream.range(0, shift.length)
        .mapToDouble(
            i -> i < 3 ? shift[i] : i < 6 ? Math.toDegrees(shift[i]) * 3600 : (shift[i] - 1) * 1e6)
        .mapToObj(value -> BigDecimal.valueOf(value).toPlainString())
        .collect(Collectors.joining(","));
  }

  /** PROJ parameters, with a shift in place of the grid files that NAD 27 calls for. */
  static String withoutGrids(String parameters) {
    return parameters.replace("+datum=NAD27", "+ellps=clrk66 +towgs84=" + NAD_27);
  }

  static boolean needsShift(Wkt ellipsoid) {
    double radius = ellipsoid.number(1);
    return ellipsoid.number(2) != 0 && needsShift(radius, radius * (1 - 1 / ellipsoid.number(2)));
  }

  /**
   * Takes the semi-axes in metres. Datums on GRS 80 are within two metres of WGS 84, and a sphere
   * stands for no datum. County systems in Minnesota and Wisconsin are NAD 83 on a GRS 80 that is
   * raised to the ground, by scaling it or by adding one height to both axes.
   */
  static boolean needsShift(double major, double minor) {
    double height = major - Geodesy.EQUATOR_METRES;
    boolean raised =
        height > 100
            && DoubleStream.of(major, Geodesy.EQUATOR_METRES)
                .anyMatch(radius -> Math.abs(major - minor - radius * GRS_80_FLATTENING) < 0.05);
    return major != minor && Math.abs(height) > 1 && !raised;
  }
}
