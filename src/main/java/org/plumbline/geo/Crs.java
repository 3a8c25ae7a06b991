package org.plumbline.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * A coordinate reference system, and the way from it to WGS 84 degrees. Coordinates are taken as
 * east then north, as every GIS file stores them. Not safe for several threads.
 */
public final class Crs {
  public static final Crs WGS_84 = new Crs(true, false, UnaryOperator.identity());

  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*?(EPSG|ESRI)\\W+(?:[\\d.]*[:/])?)?(\\d{4,6})");
  private static final Set<String> AS_WGS_84 = Set.of("4326", "4269", "4258", "4979");

  private static final String UNKNOWN = "it is not a system that Plumbline knows";

  /** A straight edge this long bends by under a centimetre when it is put into degrees. */
  private static final double LONGEST_EDGE_METRES = 400;

  private static final int MOST_STEPS_IN_EDGE = 1000;

  private final boolean geographic;
  private final boolean unshifted;
  private final UnaryOperator<Coordinate> toDegrees;

  private Crs(boolean geographic, boolean unshifted, UnaryOperator<Coordinate> toDegrees) {
    this.unshifted = unshifted;
    this.geographic = geographic;
    this.toDegrees = toDegrees;
  }

  /**
   * Takes a code such as {@code EPSG:3435}, or well-known text.
   *
   * @throws IllegalArgumentException with the reason, if the system is not known
   */
  public static Crs parse(String definition) {
    String text = definition.strip();
    try {
      if (text.matches("(?i)(.*CRS:?8[34]|WGS ?84)")) {
        return WGS_84;
      }
      Matcher code = CODE.matcher(text);
      return !text.contains("[") && code.matches() ? ofCode(code.group(2)) : ofWktOrItsCode(text);
    } catch (Proj4jException | IllegalStateException fault) {
      throw new IllegalArgumentException(UNKNOWN, fault);
    }
  }

  private static Crs ofCode(String code) {
    if (AS_WGS_84.contains(code)) {
      return WGS_84;
    }
    String definition =
        CrsCodes.definition(code).orElseThrow(() -> new IllegalArgumentException(UNKNOWN));
    if (definition.contains("+proj=geocent")) {
      throw new IllegalArgumentException("it is centred on the Earth, and is not a map's");
    }
    return definition.contains("[")
        ? ofWkt(Datums.withShift(definition))
        : ofParameters(Datums.withoutGrids(definition));
  }

  /** The text comes first, since its code may be newer than any table of codes. */
  private static Crs ofWktOrItsCode(String text) {
    Optional<String> code = Wkt.parse(text).code();

    try {
      return ofWkt(Datums.withShift(text));
    } catch (IllegalArgumentException | Proj4jException unreadable) {
      return ofCode(code.orElseThrow(() -> unreadable));
    }
  }

  private static Crs ofWkt(String text) {
    Wkt wkt = Wkt.parse(text);
    return ProjParameters.of(wkt).map(Crs::ofParameters).orElseGet(() -> ofRareWkt(wkt, text));
  }

  private static Crs ofRareWkt(Wkt wkt, String text) {
    boolean projected = wkt.find("PROJCS").or(() -> wkt.find("PROJCRS")).isPresent();
    boolean unshifted =
        !wkt.hasShift()
            && wkt.find("SPHEROID")
                .or(() -> wkt.find("ELLIPSOID"))
                .filter(Datums::needsShift)
                .isPresent();
    return new Crs(!projected, unshifted, SisProjections.toDegrees(text));
  }

  private static Crs ofParameters(String parameters) {
    CoordinateReferenceSystem system = Proj4jProjections.system(parameters);
    Ellipsoid earth = system.getDatum().getEllipsoid();
    boolean shifted = system.getDatum().hasTransformToWGS84();
    boolean unshifted = !shifted && Datums.needsShift(earth.getA(), earth.getB());
    boolean fromGreenwich = !parameters.contains("+pm=");
    if (system.isGeographic() && !shifted && fromGreenwich) {
      return unshifted ? new Crs(true, true, UnaryOperator.identity()) : WGS_84;
    }
    return new Crs(system.isGeographic(), unshifted, Proj4jProjections.toDegrees(parameters));
  }

  /** Whether it rests on an old datum whose shift is not known, which may be hundreds of metres. */
  public boolean isUnshifted() {
    return unshifted;
  }

  /** How far {@link #toWgs84} may move a corner off the edge that it lay on. */
  public double roundingMetres() {
    return geographic ? 1e-6 : 0.01;
  }

  /** Whether its coordinates are angles. */
  public boolean isGeographic() {
    return geographic;
  }

  /**
   * The shape in WGS 84. Long projected edges gain vertices, so that a corner that lay on another
   * shape's edge still does.
   *
   * @throws IllegalArgumentException if a point is not on the Earth in this system
   */
  public Geometry toWgs84(Geometry shape) {
    return equals(WGS_84) ? shape : Vertices.mapRuns(shape, this::convert);
  }

  private Coordinate[] convert(Coordinate[] run) {
    List<Coordinate> converted = new ArrayList<>(run.length);
    for (int i = 0; i < run.length; i++) {
      Coordinate end = convert(run[i]);
      if (i > 0 && !geographic) {
        Coordinate start = converted.get(converted.size() - 1);
        double metres =
            Geodesy.metres(
                start, new Coordinate(start.x + Math.IEEEremainder(end.x - start.x, 360), end.y));
        int steps = (int) Math.min(MOST_STEPS_IN_EDGE, Math.ceil(metres / LONGEST_EDGE_METRES));
        for (int step = 1; step < steps; step++) {
          converted.add(convert(between(run[i - 1], run[i], step, steps)));
        }
      }
      converted.add(end);
    }
    return converted.toArray(Coordinate[]::new);
  }

  /** Symmetric to the last bit, so that two shapes that share an edge gain the same vertices. */
  private static Coordinate between(Coordinate from, Coordinate to, int step, int steps) {
    return new Coordinate(
        (from.x * (steps - step) + to.x * step) / steps,
        (from.y * (steps - step) + to.y * step) / steps);
  }

  private Coordinate convert(Coordinate point) {
    try {
      Coordinate degrees = toDegrees.apply(point);
      if (Double.isFinite(degrees.x) && Math.abs(degrees.y) <= 90) {
        return degrees;
      }
    } catch (Proj4jException | IllegalStateException fault) {
      throw new IllegalArgumentException("a point is off the Earth", fault);
    }
    throw new IllegalArgumentException("a point is off the Earth");
  }
}
