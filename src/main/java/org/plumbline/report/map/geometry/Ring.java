package org.plumbline.report.map.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * One closed boundary of a unit, on the grid. Edge {@code i} runs from point {@code i} to the next,
 * and every ring keeps its unit on the same side.
 */
final class Ring {
  /** Marks an edge that no other ring has been found to share. */
  static final int UNSHARED = -1;

  final int unit;
  final long[] points;

  /** For each edge, the unit that shares it. */
  final int[] sharedWith;

  Ring(int unit, long[] points, int[] sharedWith) {
    this.unit = unit;
    this.points = points;
    this.sharedWith = sharedWith;
  }

  /** The shells and holes of a unit's shape, without those smaller than a cell. */
  static List<Ring> of(int unit, Geometry shape, MercatorGrid grid) {
    List<Ring> rings = new ArrayList<>();
    for (int part = 0; part < shape.getNumGeometries(); part++) {
      if (shape.getGeometryN(part) instanceof Polygon polygon && !polygon.isEmpty()) {
        rings.add(trace(unit, polygon.getExteriorRing(), false, grid));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          rings.add(trace(unit, polygon.getInteriorRingN(hole), true, grid));
        }
      }
    }
    rings.removeIf(ring -> ring.size() < 2);
    return rings;
  }

  private static Ring trace(int unit, LinearRing boundary, boolean hole, MercatorGrid grid) {
    Coordinate[] corners = boundary.getCoordinates();
    boolean forward = Orientation.isCCWArea(corners) == hole;
    long[] points = new long[corners.length];
    for (int i = 0; i < corners.length; i++) {
      Coordinate corner = corners[forward ? i : corners.length - 1 - i];
      points[i] = grid.project(corner.x, corner.y).pack();
    }
    int[] sharedWith = new int[points.length];
    Arrays.fill(sharedWith, UNSHARED);
    return new Ring(unit, points, sharedWith).withoutEmptyEdges();
  }

  int size() {
    return points.length;
  }

  long end(int edge) {
    return points[(edge + 1) % points.length];
  }

  Ring withoutEmptyEdges() {
    long[] keptPoints = new long[size()];
    int[] keptSharedWith = new int[size()];
    int kept = 0;
    for (int edge = 0; edge < size(); edge++) {
      if (points[edge] != end(edge)) {
        keptPoints[kept] = points[edge];
        keptSharedWith[kept++] = sharedWith[edge];
      }
    }
    return new Ring(unit, Arrays.copyOf(keptPoints, kept), Arrays.copyOf(keptSharedWith, kept));
  }
}
