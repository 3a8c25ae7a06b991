package org.plumbline.format.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * Approximates circular arcs by chords of at most two degrees each, which stay within 0.016% of the
 * radius.
 */
public final class CircularArcs {
  private static final double STEP = Math.toRadians(2);

  private CircularArcs() {}

  /** Each arc is given by its start, a point on it and its end, which starts the next. */
  public static Coordinate[] flatten(Coordinate[] points) {
    if (points.length > 0 && points.length % 2 == 0) {
      throw new IllegalArgumentException("an arc lacks a point");
    }
    List<Coordinate> line =
        new ArrayList<>(Arrays.asList(points).subList(0, Math.min(1, points.length)));
    for (int end = 2; end < points.length; end += 2) {
      line.addAll(between(points[end - 2], points[end - 1], points[end]));
      line.add(points[end]);
    }
    return line.toArray(Coordinate[]::new);
  }

  private static List<Coordinate> between(Coordinate start, Coordinate middle, Coordinate end) {
    boolean circle = start.equals2D(end);
    int turn = circle ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, middle, end);
    if (turn == Orientation.COLLINEAR
        || Angle.angleBetween(start, middle, end) > Math.PI - STEP / 2) {
      return List.of(middle);
    }
    Coordinate centre =
        circle
            ? new Coordinate((start.x + middle.x) / 2, (start.y + middle.y) / 2)
            : Triangle.circumcentre(start, middle, end);
    double from = bearing(centre, start);
    double sweep =
        circle ? 2 * Math.PI : Angle.normalizePositive(turn * (bearing(centre, end) - from));
    double radius = centre.distance(start);
    int chords = (int) Math.ceil(sweep / STEP);
    return IntStream.range(1, chords)
        .mapToDouble(chord -> from + turn * sweep * chord / chords)
        .mapToObj(
            angle ->
                GeometryBuilder.coordinate(
                    centre.x + radius * StrictMath.cos(angle),
                    centre.y + radius * StrictMath.sin(angle)))
        .toList();
  }

  private static double bearing(Coordinate from, Coordinate to) {
    return StrictMath.atan2(to.y - from.y, to.x - from.x);
  }
}
