package org.plumbline.synthetic;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.math.Vector2D;

/**
 * A straight line between parcels. It holds every junction along it, so the parcels on its two
 * sides share their vertices exactly.
 */
final class Street {
  enum Kind {
    LIMIT,
    RIVER,
    MAIN,
    MINOR
  }

  private final Kind kind;

  /** By distance from the start. */
  private final NavigableMap<Double, Vector2D> points = new TreeMap<>();

  Street(Vector2D start, Vector2D end, Kind kind) {
    this.kind = kind;
    points.put(0.0, start);
    points.put(start.distance(end), end);
  }

  Kind kind() {
    return kind;
  }

  double length() {
    return points.lastKey();
  }

  /** The point at this distance, which from now on is a vertex of the street. */
  Vector2D at(double distance) {
    Vector2D start = points.firstEntry().getValue();
    Vector2D end = points.lastEntry().getValue();
    return points.computeIfAbsent(distance, key -> end.weightedSum(start, key / length()));
  }

  /** The junction nearest to {@code wanted} if one is within {@code snap}, else {@code wanted}. */
  double snapped(double wanted, double snap) {
    double before = points.floorKey(wanted);
    double after = points.ceilingKey(wanted);
    double nearest = wanted - before <= after - wanted ? before : after;
    return Math.abs(nearest - wanted) < snap ? nearest : wanted;
  }

  /** Adds vertices until none is further than {@code grain} from the next. */
  void refine(double grain) {
    List<Double> stops = List.copyOf(points.keySet());
    for (int i = 1; i < stops.size(); i++) {
      double gap = stops.get(i) - stops.get(i - 1);
      int parts = (int) Math.ceil(gap / grain);
      for (int part = 1; part < parts; part++) {
        at(stops.get(i - 1) + gap * part / parts);
      }
    }
  }

  /** The vertices from one distance to another, in that direction, both ends included. */
  List<Vector2D> between(double from, double to) {
    NavigableMap<Double, Vector2D> stretch =
        points.subMap(Math.min(from, to), true, Math.max(from, to), true);
    return List.copyOf((from < to ? stretch : stretch.descendingMap()).values());
  }
}
