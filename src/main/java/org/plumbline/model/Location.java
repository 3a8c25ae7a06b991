package org.plumbline.model;

/** A place on the Earth, in WGS 84 degrees. */
public record Location(double lon, double lat) {
  public static final double EARTH_RADIUS_KM = 6371.0088;

  /** The great-circle distance, by the haversine formula. StrictMath agrees on every processor. */
  public double kilometresTo(Location other) {
    double north = StrictMath.sin(Math.toRadians(other.lat - lat) / 2);
    double east = StrictMath.sin(Math.toRadians(other.lon - lon) / 2);
    double narrowing =
        StrictMath.cos(Math.toRadians(lat)) * StrictMath.cos(Math.toRadians(other.lat));
    double haversine = north * north + narrowing * east * east;
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
