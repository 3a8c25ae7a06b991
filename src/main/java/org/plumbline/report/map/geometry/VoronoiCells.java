package org.plumbline.report.map.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/**
 * The Voronoi diagram of the units' points, clipped to a concave hull of them all, so that borders
 * can be drawn between dots. The cells are for display only: no figure depends on them.
 */
final class VoronoiCells {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  // As shares of the spacing: the hull's closing radius, its margin, and its sampling interval.
  private static final double CLOSING_RADIUS = 1.25;
  private static final double MARGIN = 0.45;
  private static final double SAMPLING_INTERVAL = 0.25;

  private VoronoiCells() {}

  /**
   * A shape in degrees for each point.
   *
   * @param points all distinct
   * @param spacing how far apart the sparser points are
   */
  static List<Geometry> around(List<GridPoint> points, double spacing, MercatorGrid grid) {
    Coordinate[] sites = points.stream().map(GridPoint::coordinate).toArray(Coordinate[]::new);
    Geometry hull = hull(points, spacing);
    PreparedGeometry preparedHull = PreparedGeometryFactory.prepare(hull);
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    voronoi.setSites(List.of(sites));
    voronoi.setClipEnvelope(hull.getEnvelopeInternal());
    List<?> unbounded = voronoi.getSubdivision().getVoronoiCellPolygons(FACTORY);
    Map<Object, Geometry> bySite = new HashMap<>();
    for (Object each : unbounded) {
      Geometry cell = (Geometry) each;
      Geometry bounded =
          preparedHull.contains(cell)
              ? cell
              : OverlayNGRobust.overlay(cell, hull, OverlayNG.INTERSECTION);
      bySite.put(cell.getUserData(), inDegrees(bounded, grid));
    }
    return Arrays.stream(sites)
        .map(site -> bySite.getOrDefault(site, FACTORY.createPolygon()))
        .toList();
  }

  /** Buffers the points outward and then inward (a closing). Dense points are sampled first. */
  private static Geometry hull(List<GridPoint> points, double spacing) {
    Map<GridPoint, Coordinate> sample = new LinkedHashMap<>();
    double interval = SAMPLING_INTERVAL * spacing;
    points.forEach(
        point ->
            sample.putIfAbsent(
                GridPoint.nearest(point.x() / interval, point.y() / interval), point.coordinate()));
    return FACTORY
        .createMultiPointFromCoords(sample.values().toArray(Coordinate[]::new))
        .buffer(CLOSING_RADIUS * spacing, 4)
        .buffer((MARGIN - CLOSING_RADIUS) * spacing, 4);
  }

  private static Geometry inDegrees(Geometry onGrid, MercatorGrid grid) {
    Geometry shape = onGrid.copy();
    shape.apply((Coordinate corner) -> corner.setCoordinate(grid.degrees(corner.x, corner.y)));
    shape.geometryChanged();
    return shape;
  }
}
