package org.plumbline.report.map.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Looks across an edge that no other unit shares, to tell a sliver or an overlap from the outer
 * boundary. Without this, every flaw in a coverage would be drawn as a border inside its district.
 */
final class UnsharedEdgeCheck {
  private static final double NEAR_CELLS = 4;
  private static final double FAR_SHARE_OF_WIDTH = 0.06;

  private final List<Geometry> shapes;
  private final MercatorGrid grid;
  private final STRtree index = new STRtree();
  private final Map<Integer, IndexedPointInAreaLocator> locators = new HashMap<>();

  UnsharedEdgeCheck(List<Geometry> shapes, MercatorGrid grid) {
    this.shapes = shapes;
    this.grid = grid;
    for (int unit = 0; unit < shapes.size(); unit++) {
      index.insert(shapes.get(unit).getEnvelopeInternal(), unit);
    }
  }

  /** The unit just beyond the middle of the edge, or {@link Arc#NO_UNIT}. */
  int across(Ring ring, int edge, double unitWidth) {
    GridPoint from = GridPoint.unpack(ring.points[edge]);
    GridPoint to = GridPoint.unpack(ring.end(edge));
    double far = Math.max(NEAR_CELLS, FAR_SHARE_OF_WIDTH * unitWidth);
    for (double cells : new double[] {NEAR_CELLS, far}) {
      double out = cells / from.distance(to);
      double x = (from.x() + to.x()) / 2.0 + out * (to.y() - from.y());
      double y = (from.y() + to.y()) / 2.0 - out * (to.x() - from.x());
      int found = unitAt(grid.degrees(x, y), ring.unit);
      if (found != Arc.NO_UNIT) {
        return found;
      }
    }
    return Arc.NO_UNIT;
  }

  private int unitAt(Coordinate place, int except) {
    List<?> candidates = index.query(new Envelope(place));
    for (Object candidate : candidates) {
      int unit = (Integer) candidate;
      if (unit != except && locator(unit).locate(place) != Location.EXTERIOR) {
        return unit;
      }
    }
    return Arc.NO_UNIT;
  }

  private IndexedPointInAreaLocator locator(int unit) {
    return locators.computeIfAbsent(unit, key -> new IndexedPointInAreaLocator(shapes.get(key)));
  }
}
