package org.plumbline.geo;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Keeps longitudes continuous in a place that spans the 180th meridian. */
public final class Antimeridian {
  private Antimeridian() {}

  /** The shapes with longitudes running on past 180, if that makes their extent narrower. */
  public static List<Geometry> continuous(List<Geometry> shapes) {
    List<Geometry> atlantic = around(0, shapes);
    if (width(atlantic) <= 180) {
      return atlantic;
    }
    List<Geometry> pacific = around(180, shapes);
    return width(pacific) < width(atlantic) ? pacific : atlantic;
  }

  /** The shapes with every longitude within half a turn of {@code centre}. */
  public static List<Geometry> around(double centre, List<Geometry> shapes) {
    return shapes.stream().map(shape -> around(centre, shape)).toList();
  }

  private static Geometry around(double centre, Geometry shape) {
    Envelope box = shape.getEnvelopeInternal();
    if (box.isNull() || (box.getMinX() >= centre - 180 && box.getMaxX() <= centre + 180)) {
      return shape;
    }
    return Vertices.map(shape, point -> new Coordinate(near(centre, point.x), point.y));
  }

  /** The same meridian as {@code lon}, named by the number nearest to {@code centre}. */
  public static double near(double centre, double lon) {
    return lon + 360 * Math.rint((centre - lon) / 360);
  }

  private static double width(List<Geometry> shapes) {
    return Bounds.of(shapes).getWidth();
  }
}
