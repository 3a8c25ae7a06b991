package org.plumbline.report.map.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A cell of the grid; {@code y} grows southward. Borders hold millions, so each fits in a long. */
public record GridPoint(int x, int y) {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  public static GridPoint unpack(long packed) {
    return new GridPoint((int) (packed >> Integer.SIZE), (int) packed);
  }

  public static GridPoint nearest(double x, double y) {
    return new GridPoint((int) Math.round(x), (int) Math.round(y));
  }

  public long pack() {
    return ((long) x << Integer.SIZE) | Integer.toUnsignedLong(y);
  }

  public double distance(GridPoint other) {
    double east = (double) other.x - x;
    double south = (double) other.y - y;
    return Math.sqrt(east * east + south * south);
  }

  /** The square that reaches this far on every side. */
  public Envelope around(double reach) {
    return new Envelope(x - reach, x + reach, y - reach, y + reach);
  }

  GridPoint towards(double angle, double distance) {
    return nearest(x + distance * StrictMath.cos(angle), y + distance * StrictMath.sin(angle));
  }

  /** The point at this index on a golden-angle (Vogel) spiral, which spreads points evenly. */
  GridPoint onSpiral(int index, double distance) {
    return towards(index * GOLDEN_ANGLE, distance);
  }

  Coordinate coordinate() {
    return new Coordinate(x, y);
  }
}
