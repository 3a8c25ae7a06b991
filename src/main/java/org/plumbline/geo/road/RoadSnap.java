package org.plumbline.geo.road;

import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;

/**
 * Where a place meets the roads: a point on one edge, which runs from the junction {@code start} to
 * the junction {@code end}. Lengths are in metres.
 *
 * @param approach the straight line from the place to the road
 * @param along how far the point is from the start
 */
record RoadSnap(
    double approach,
    int edge,
    int start,
    int end,
    double along,
    double length,
    boolean forward,
    boolean backward) {
  static RoadSnap of(Snap snap, DistanceWeighting weighting) {
    EdgeIteratorState edge = snap.getClosestEdge();
    double length = edge.getDistance();
    double along =
        snap.getSnappedPosition() != Snap.Position.TOWER
            ? Math.min(length, along(snap))
            : snap.getClosestNode() == edge.getBaseNode() ? 0 : length;
    return new RoadSnap(
        snap.getQueryDistance(),
        edge.getEdge(),
        edge.getBaseNode(),
        edge.getAdjNode(),
        along,
        length,
        weighting.allows(edge, false),
        weighting.allows(edge, true));
  }

  private static double along(Snap snap) {
    PointList line = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
    PointList passed = line.copy(0, snap.getWayIndex() + 1);
    passed.add(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
    return DistanceCalcEarth.calcDistance(passed, false);
  }

  /**
   * The way to another place, given how far each junction is from that place's point on the road.
   */
  double metresTo(RoadSnap goal, double[] fromJunction) {
    double byRoad =
        Math.min(stretchTo(0) + fromJunction[start], stretchTo(length) + fromJunction[end]);
    if (edge == goal.edge) {
      byRoad = Math.min(byRoad, stretchTo(start == goal.start ? goal.along : length - goal.along));
    }
    return approach + byRoad + goal.approach;
  }

  private double stretchTo(double position) {
    boolean open = position == along || (position > along ? forward : backward);
    return open ? Math.abs(position - along) : Double.POSITIVE_INFINITY;
  }
}
