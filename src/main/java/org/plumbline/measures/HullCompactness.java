package org.plumbline.measures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.geo.Bounds;

/**
 * How much of its enclosing circle (Reock) and of its convex hull a district fills.
 *
 * <p>Each district is projected by Lambert's azimuthal equal-area projection of the sphere, centred
 * on the middle of its own bounding box, so a district's score does not depend on the rest of the
 * map. Its units are assumed not to overlap: their areas are summed.
 */
record HullCompactness(double reock, double convexHull) {
  /** Absent when the shapes, which are in degrees, have no area. */
  static Optional<HullCompactness> of(List<Geometry> shapes) {
    CoordinateFilter projection = equalArea(Bounds.of(shapes).centre());
    List<Coordinate> vertices = new ArrayList<>();
    double area = 0;
    for (Geometry shape : shapes) {
      Geometry projected = shape.copy();
      projected.apply(projection);
      area += projected.getArea();
      Collections.addAll(vertices, projected.getCoordinates());
    }
    if (area <= 0) {
      return Optional.empty();
    }
    Geometry hull =
        new ConvexHull(vertices.toArray(Coordinate[]::new), shapes.get(0).getFactory())
            .getConvexHull();
    double radius = new MinimumBoundingCircle(hull).getRadius();
    return Optional.of(
        new HullCompactness(
            area / (Math.PI * radius * radius), Math.min(1, area / hull.getArea())));
  }

  private static CoordinateFilter equalArea(Coordinate centre) {
    double sinCentre = StrictMath.sin(Math.toRadians(centre.y));
    double cosCentre = StrictMath.cos(Math.toRadians(centre.y));
    return point -> {
      double sinLat = StrictMath.sin(Math.toRadians(point.y));
      double cosLat = Math.sqrt(1 - sinLat * sinLat);
      double east = Math.toRadians(point.x - centre.x);
      double along = cosLat * StrictMath.cos(east);
      double scale = Math.sqrt(2 / (1 + sinCentre * sinLat + cosCentre * along));
      point.x = scale * cosLat * StrictMath.sin(east);
      point.y = scale * (cosCentre * sinLat - sinCentre * along);
    };
  }
}
