package org.plumbline.report.map.geometry;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A run of points on the grid. */
public final class Polyline {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final long[] points;

  Polyline(long[] points) {
    this.points = points;
  }

  public int size() {
    return points.length;
  }

  public GridPoint get(int index) {
    return GridPoint.unpack(points[index]);
  }

  GridPoint first() {
    return get(0);
  }

  GridPoint last() {
    return get(points.length - 1);
  }

  Polyline reversed() {
    long[] reversed = new long[points.length];
    Arrays.setAll(reversed, index -> points[points.length - 1 - index]);
    return new Polyline(reversed);
  }

  public Envelope bounds() {
    Envelope bounds = new Envelope();
    for (long point : points) {
      bounds.expandToInclude(GridPoint.unpack(point).coordinate());
    }
    return bounds;
  }

  /** Douglas-Peucker simplification. It keeps both ends, and deviates by at most so many cells. */
  Polyline simplified(double tolerance) {
    if (points.length <= 2) {
      return this;
    }
    Coordinate[] corners = new Coordinate[points.length];
    Arrays.setAll(corners, index -> get(index).coordinate());
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(FACTORY.createLineString(corners), tolerance)
            .getCoordinates();
    long[] packed = new long[kept.length];
    Arrays.setAll(packed, index -> GridPoint.nearest(kept[index].x, kept[index].y).pack());
    return new Polyline(packed);
  }
}
