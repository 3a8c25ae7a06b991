package org.plumbline.report.map.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.model.Location;

/**
 * Square cells on the Web Mercator plane, which is the plane of map tiles.
 *
 * @param west where cell 0 lies, as a share of the world's width; so too {@code north}
 * @param cell a cell's side, as a share of the world's width
 */
public record MercatorGrid(double west, double north, double cell) {
  /** For schematic maps, which have no location: an arbitrary grid at the equator. */
  static final MercatorGrid SCHEMATIC = new MercatorGrid(0.5, 0.5, 1e-8);

  private static final double EQUATOR_METRES = 2 * Math.PI * 6_378_137;
  private static final double POLAR_LIMIT = 85.05;
  private static final double FINEST_CELL = 0.1 / EQUATOR_METRES;
  private static final int MOST_CELLS_ACROSS = 1 << 24;

  /** A grid over these degrees, with cells about as wide as so many degrees of longitude. */
  static MercatorGrid over(Envelope degrees, double cellDegrees) {
    double north = fromLatitude(degrees.getMaxY());
    double span = Math.max(degrees.getWidth() / 360, fromLatitude(degrees.getMinY()) - north);
    double cell = Math.max(cellDegrees / 360, Math.max(FINEST_CELL, span / MOST_CELLS_ACROSS));
    return new MercatorGrid(0.5 + degrees.getMinX() / 360, north, cell);
  }

  GridPoint project(double lon, double lat) {
    return new GridPoint(cells(0.5 + lon / 360 - west), cells(fromLatitude(lat) - north));
  }

  GridPoint project(Location location) {
    return project(location.lon(), location.lat());
  }

  /** The longitude and latitude of a place on the grid. */
  Coordinate degrees(double x, double y) {
    double mercator = Math.PI * (1 - 2 * (north + y * cell));
    return new Coordinate(
        360 * (west + x * cell - 0.5), Math.toDegrees(StrictMath.atan(StrictMath.sinh(mercator))));
  }

  /** A cell's side in metres, in this row. */
  public double metresPerCell(double y) {
    return cell * EQUATOR_METRES * StrictMath.cos(Math.toRadians(degrees(0, y).y));
  }

  /** A stray site on another continent must not overflow the differences that are stored. */
  private int cells(double share) {
    double limit = 16.0 * MOST_CELLS_ACROSS;
    return (int) Math.round(Math.max(-limit, Math.min(limit, share / cell)));
  }

  private static double fromLatitude(double lat) {
    double sine =
        StrictMath.sin(Math.toRadians(Math.max(-POLAR_LIMIT, Math.min(POLAR_LIMIT, lat))));
    return 0.5 - StrictMath.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
  }
}
