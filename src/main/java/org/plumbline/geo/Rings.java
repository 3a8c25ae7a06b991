package org.plumbline.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** The rings of a shape, each running with the shape's inside on its right. */
final class Rings {
  private Rings() {}

  static List<Coordinate[]> of(Geometry shape) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Polygon polygon : polygons(shape)) {
      rings.add(directed(polygon.getExteriorRing(), false));
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        rings.add(directed(polygon.getInteriorRingN(hole), true));
      }
    }
    return rings;
  }

  /** The shape's polygons, without any points or lines that it also has. */
  static List<Polygon> polygons(Geometry shape) {
    List<?> parts = PolygonExtracter.getPolygons(shape);
    return parts.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty()).toList();
  }

  private static Coordinate[] directed(LinearRing ring, boolean anticlockwise) {
    boolean isRight = Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise;
    return isRight ? ring.getCoordinates() : ring.reverse().getCoordinates();
  }
}
