package org.plumbline.geo;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Makes valid polygons of whatever a file held. */
public final class PolygonRepair {
  private PolygonRepair() {}

  /** The polygons of a shape as one geometry; empty if it has none. */
  public static Geometry polygonsOf(Geometry shape) {
    if (shape instanceof Polygonal) {
      return shape;
    }
    List<Polygon> polygons = Rings.polygons(shape);
    return polygons.isEmpty()
        ? shape.getFactory().createPolygon()
        : shape.getFactory().buildGeometry(polygons);
  }

  /** Keeps all the ground that an invalid shape encloses, such as both lobes of a bow tie. */
  public static Geometry mend(Geometry polygons) {
    return polygonsOf(GeometryFixer.fix(polygons));
  }
}
