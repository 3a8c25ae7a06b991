package org.plumbline.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the polygons in which a point or another polygon lies.
 *
 * <p>Shapes must be valid and in degrees. Shares are of area on the ground. It is safe to use from
 * several threads.
 */
public final class PolygonIndex {
  /** An overlap smaller than this share of both shapes is the rounding of their common border. */
  private static final double SLIVER = 1e-4;

  /** The part of a shape that lies in one polygon, and its share of that shape. */
  public record Overlap(int polygon, Geometry piece, double share) {}

  private final List<PreparedGeometry> polygons;
  private final double[] areas;
  private final STRtree tree = new STRtree();

  public PolygonIndex(List<Geometry> shapes) {
    polygons = shapes.stream().map(PreparedGeometryFactory::prepare).toList();
    areas = shapes.stream().mapToDouble(Geodesy::squareMetres).toArray();
    for (int polygon = 0; polygon < shapes.size(); polygon++) {
      tree.insert(shapes.get(polygon).getEnvelopeInternal(), polygon);
    }
    tree.build();
  }

  /** In the polygons' order. A point on a common border lies in the first polygon only. */
  public List<Overlap> overlaps(Geometry shape) {
    List<Integer> candidates = new ArrayList<>();
    tree.query(shape.getEnvelopeInternal(), polygon -> candidates.add((Integer) polygon));
    Collections.sort(candidates);
    if (shape.getDimension() == 2) {
      return areaOverlaps(shape, candidates);
    }
    for (int polygon : candidates) {
      if (polygons.get(polygon).intersects(shape)) {
        return List.of(new Overlap(polygon, shape, 1));
      }
    }
    return List.of();
  }

  private List<Overlap> areaOverlaps(Geometry shape, List<Integer> candidates) {
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(shape);
    double whole = Geodesy.squareMetres(shape);
    List<Overlap> overlaps = new ArrayList<>();
    for (int polygon : candidates) {
      if (prepared.intersects(polygons.get(polygon).getGeometry())) {
        Geometry piece = intersection(prepared, polygons.get(polygon));
        double area = Geodesy.squareMetres(piece);
        if (area > SLIVER * Math.min(whole, areas[polygon])) {
          overlaps.add(new Overlap(polygon, piece, area / whole));
        }
      }
    }
    return overlaps;
  }

  private static Geometry intersection(PreparedGeometry one, PreparedGeometry other) {
    if (one.containsProperly(other.getGeometry())) {
      return other.getGeometry();
    }
    return other.containsProperly(one.getGeometry())
        ? one.getGeometry()
        : PolygonRepair.polygonsOf(
            OverlayNGRobust.overlay(
                one.getGeometry(), other.getGeometry(), OverlayNG.INTERSECTION));
  }
}
