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
 * Gives each point the land that is nearest to it, within a loose hull of them all, so that dots
 * can have borders between them. The cells are for the eye alone: no figure rests on them.
 */
final class VoronoiCells {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  // As shares of the spacing: the narrowest bay's radius, the coast's margin, and the hull's grain.
  private static final double BAY = 1.25;
  private static final double MARGIN = 0.45;
  private static final double GRAIN = 0.25;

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
    PreparedGeometry land = PreparedGeometryFactory.prepare(hull);
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    voronoi.setSites(List.of(sites));
    voronoi.setClipEnvelope(hull.getEnvelopeInternal());
    List<?> unbounded = voronoi.getSubdivision().getVoronoiCellPolygons(FACTORY);
    Map<Object, Geometry> bySite = new HashMap<>();
    for (Object each : unbounded) {
      Geometry cell = (Geometry) each;
      Geometry bounded =
          land.contains(cell) ? cell : OverlayNGRobust.overlay(cell, hull, OverlayNG.INTERSECTION);
      bySite.put(cell.getUserData(), inDegrees(bounded, grid));
    }
    return Arrays.stream(sites)
        .map(site -> bySite.getOrDefault(site, FACTORY.createPolygon()))
        .toList();
  }

  /**
   * Swells the points until they merge, then shrinks the whole back. A town's need only be sampled.
   */
  private static Geometry hull(List<GridPoint> points, double spacing) {
    Map<GridPoint, Coordinate> sample = new LinkedHashMap<>();
    double grain = GRAIN * spacing;
    points.forEach(
        point ->
            sample.putIfAbsent(
                GridPoint.nearest(point.x() / grain, point.y() / grain), point.coordinate()));
    return FACTORY
        .createMultiPointFromCoords(sample.values().toArray(Coordinate[]::new))
        .buffer(BAY * spacing, 4)
        .buffer((MARGIN - BAY) * spacing, 4);
  }

  private static Geometry inDegrees(Geometry onGrid, MercatorGrid grid) {
    Geometry shape = onGrid.copy();
    shape.apply((Coordinate corner) -> corner.setCoordinate(grid.degrees(corner.x, corner.y)));
    shape.geometryChanged();
    return shape;
  }
}
