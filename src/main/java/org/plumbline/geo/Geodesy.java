package org.plumbline.geo;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Lengths and areas on the WGS 84 ellipsoid, of geometry in degrees.
 *
 * <p>It is approximate. An edge is taken to be straight in longitude and latitude, and is measured
 * by the radii of curvature at its middle latitude. Areas are the trapezoid rule in a cylindrical
 * equal-area projection. That is good to a part in 10,000 for edges up to 100 km, away from the
 * poles.
 */
public final class Geodesy {
  static final double EQUATOR_METRES = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  private Geodesy() {}

  /** The metres in one degree east (as x) and one degree north (as y), at this latitude. */
  static Coordinate metresPerDegree(double lat) {
    double cos = StrictMath.cos(Math.toRadians(lat));
    double flattening = 1 - ECCENTRICITY_SQUARED * (1 - cos * cos);
    double across = Math.toRadians(EQUATOR_METRES) / Math.sqrt(flattening);
    return new Coordinate(across * cos, across * (1 - ECCENTRICITY_SQUARED) / flattening);
  }

  public static double metres(Coordinate from, Coordinate to) {
    Coordinate scale = metresPerDegree((from.y + to.y) / 2);
    double east = (to.x - from.x) * scale.x;
    double north = (to.y - from.y) * scale.y;
    return Math.sqrt(east * east + north * north);
  }

  public static double perimeterMetres(Geometry shape) {
    double metres = 0;
    for (Coordinate[] ring : Rings.of(shape)) {
      for (int i = 1; i < ring.length; i++) {
        metres += metres(ring[i - 1], ring[i]);
      }
    }
    return metres;
  }

  public static double squareMetres(Geometry shape) {
    double area = 0;
    for (Coordinate[] ring : Rings.of(shape)) {
      double base = areaFromEquator(ring[0].y);
      double previous = 0;
      for (int i = 1; i < ring.length; i++) {
        double height = areaFromEquator(ring[i].y) - base;
        area += Math.toRadians(ring[i].x - ring[i - 1].x) * (previous + height) / 2;
        previous = height;
      }
    }
    return Math.abs(area);
  }

  /** The area between the equator and this latitude, for each radian of longitude. */
  private static double areaFromEquator(double lat) {
    double sin = StrictMath.sin(Math.toRadians(lat));
    double term = ECCENTRICITY_SQUARED * sin * sin;
    double series = 1 + term * (2.0 / 3 + term * (3.0 / 5 + term * 4.0 / 7));
    return EQUATOR_METRES * EQUATOR_METRES * (1 - ECCENTRICITY_SQUARED) * sin * series;
  }
}
