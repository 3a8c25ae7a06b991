package org.plumbline.format.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Builds geometry from the runs of coordinates that files hold. It may yet be invalid. */
public final class GeometryBuilder {
  public static final GeometryFactory FACTORY = new GeometryFactory();
  public static final Geometry NONE = FACTORY.createPolygon();

  private GeometryBuilder() {}

  public static Coordinate coordinate(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("a coordinate is not a number");
    }
    // Adding zero turns -0.0 into 0.0, so that equal corners hash alike.
    return new Coordinate(x + 0.0, y + 0.0);
  }

  public static Geometry line(Coordinate[] points) {
    return points.length < 2 ? NONE : FACTORY.createLineString(points);
  }

  /** The first ring is the outline and the rest are holes. */
  public static Geometry polygon(List<Coordinate[]> rings) {
    if (rings.isEmpty() || rings.get(0).length < 3) {
      return NONE;
    }
    return FACTORY.createPolygon(
        ring(rings.get(0)),
        rings.stream()
            .skip(1)
            .filter(hole -> hole.length >= 3)
            .map(GeometryBuilder::ring)
            .toArray(LinearRing[]::new));
  }

  public static Geometry collect(List<Geometry> parts) {
    List<Geometry> present = parts.stream().filter(part -> !part.isEmpty()).toList();
    return present.isEmpty() ? NONE : FACTORY.buildGeometry(present);
  }

  private static LinearRing ring(Coordinate[] points) {
    if (points[0].equals2D(points[points.length - 1])) {
      return FACTORY.createLinearRing(points);
    }
    Coordinate[] closed = Arrays.copyOf(points, points.length + 1);
    closed[points.length] = points[0].copy();
    return FACTORY.createLinearRing(closed);
  }

  /**
   * Sorts rings given in any order into outlines and holes by which lies inside which. Their
   * direction is not trusted, since many writers get it wrong.
   */
  public static Geometry nest(List<Coordinate[]> runs) {
    if (runs.size() == 1) {
      return polygon(runs);
    }
    List<LinearRing> largestFirst =
        runs.stream()
            .filter(run -> run.length >= 3)
            .map(run -> Map.entry(Area.ofRing(run), ring(run)))
            .sorted(Map.Entry.<Double, LinearRing>comparingByKey().reversed())
            .map(Map.Entry::getValue)
            .toList();
    List<List<Coordinate[]>> polygons = new ArrayList<>();
    int[] outlineOf = new int[largestFirst.size()];
    for (int i = 0; i < outlineOf.length; i++) {
      int parent = i - 1;
      while (parent >= 0 && !encloses(largestFirst.get(parent), largestFirst.get(i))) {
        parent--;
      }
      boolean isHole = parent >= 0 && outlineOf[parent] >= 0;
      outlineOf[i] = isHole ? -1 : polygons.size();
      if (!isHole) {
        polygons.add(new ArrayList<>());
      }
      polygons.get(outlineOf[isHole ? parent : i]).add(largestFirst.get(i).getCoordinates());
    }
    return collect(polygons.stream().map(GeometryBuilder::polygon).toList());
  }

  private static boolean encloses(LinearRing outer, LinearRing inner) {
    if (!outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())) {
      return false;
    }
    for (Coordinate corner : inner.getCoordinates()) {
      int location = PointLocation.locateInRing(corner, outer.getCoordinates());
      if (location != Location.BOUNDARY) {
        return location == Location.INTERIOR;
      }
    }
    // Every corner is on the outer ring: a hole that touches it, unless it is the same ring again.
    return Area.ofRing(inner.getCoordinates()) < Area.ofRing(outer.getCoordinates());
  }
}
