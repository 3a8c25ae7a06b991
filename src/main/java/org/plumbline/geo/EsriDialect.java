package org.plumbline.geo;

import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Rewords what Esri's well-known text says in its own way, and Apache SIS would silently misread.
 */
final class EsriDialect {
  private static final double PARIS_GRADS = 2.5969213;

  private static final Set<String> SPHERICAL =
      Set.of(
          "equidistantcylindrical",
          "equirectangular",
          "platecarree",
          "millercylindrical",
          "mollweide",
          "robinson");

  private EsriDialect() {}

  static String standardised(String text) {
    return withSphere(withScaledCone(withParisInGrads(text)));
  }

  /** Esri and PROJ draw these on a sphere of the equator's radius, whatever the ellipsoid. */
  private static String withSphere(String text) {
    return Wkt.parse(text)
            .find("PROJECTION")
            .filter(method -> SPHERICAL.contains(method.name()))
            .isPresent()
        ? text.replaceFirst("(?i)(SPHEROID\\[\"[^\"]*\",[^,]*,)[^,\\]]*", "$10")
        : text;
  }

  /** The Paris meridian is given in degrees, even where the text's angles are grads. */
  private static String withParisInGrads(String text) {
    return text.replaceFirst(
        "(?i)(PRIMEM\\[\"Paris[^\"]*\", ?)2\\.3372\\d*(?=.{0,60}UNIT\\[\"grad)",
        "$1" + PARIS_GRADS);
  }

  /**
   * Both of Lambert's conic projections go by one name. Only that with one parallel has a scale.
   */
  private static String withScaledCone(String text) {
    Wkt wkt = Wkt.parse(text);
    if (wkt.find("PROJECTION")
            .filter(method -> method.name().equals("lambertconformalconic"))
            .isEmpty()
        || parameters(wkt, "scalefactor").allMatch(scale -> scale == 1)) {
      return text;
    }
    if (parameters(wkt, "standardparallel\\d|latitudeoforigin").distinct().count() > 1) {
      throw new IllegalArgumentException("its projection is not one that Plumbline knows");
    }
    return text.replaceFirst("(?i)(PROJECTION\\[\"\\w+)", "$1_1SP")
        .replaceAll("(?i),\\s*PARAMETER\\[\"Standard_Parallel_\\d\"[^]]*]", "");
  }

  private static DoubleStream parameters(Wkt wkt, String names) {
    return wkt.find("PROJCS").stream()
        .flatMap(system -> system.children().stream())
        .filter(child -> child.keyword().equals("PARAMETER") && child.name().matches(names))
        .mapToDouble(parameter -> parameter.number(1));
  }
}
