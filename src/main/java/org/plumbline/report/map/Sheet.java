package org.plumbline.report.map;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.report.map.ground.Ground.Disc;
import org.plumbline.report.map.ground.Line;
import org.plumbline.report.map.ground.Spot;

/** The part of the grid that a picture shows, and SVG path data for what lies there. */
final class Sheet {
  /** In the picture's own units, which are fine enough for whole numbers to do. */
  static final int WIDTH = 1600;

  private static final int TALLEST = 1150;
  private static final int SHORTEST = 640;
  private static final int MARGIN = 50;

  /** Room at the foot for the scale bar. */
  private static final int FOOT = 50;

  private static final int SMALLEST_DOT = 3;
  private static final int LARGEST_DOT = 30;
  private static final double SHORTEST_STEP = 2;

  final int height;
  final double scale;
  final Envelope window;

  Sheet(Envelope focus) {
    double wide = Math.max(1, focus.getWidth());
    double tall = Math.max(1, focus.getHeight());
    scale = Math.min((WIDTH - 2 * MARGIN) / wide, (TALLEST - 2 * MARGIN - FOOT) / tall);
    height = Math.max(SHORTEST, (int) (tall * scale) + 2 * MARGIN + FOOT);
    double left = focus.centre().x - WIDTH / scale / 2;
    double top = focus.centre().y - (height - FOOT) / scale / 2;
    window = new Envelope(left, left + WIDTH / scale, top, top + height / scale);
  }

  Spot place(Spot spot) {
    return Spot.nearest(
        (spot.x() - window.getMinX()) * scale, (spot.y() - window.getMinY()) * scale);
  }

  int dotRadius(Disc dot) {
    return (int) Math.max(SMALLEST_DOT, Math.min(LARGEST_DOT, dot.radius() * scale));
  }

  /** One stroke through lines that each start where the last ended. */
  String path(List<Line> lines) {
    Spot pen = place(lines.get(0).get(0));
    StringBuilder steps = new StringBuilder();
    String start = "M" + pen.x() + " " + pen.y();
    for (Line line : lines) {
      for (int i = 1; i < line.size(); i++) {
        Spot next = place(line.get(i));
        if (pen.distance(next) >= (i == line.size() - 1 ? 1 : SHORTEST_STEP)) {
          steps
              .append(steps.isEmpty() ? "l" : " ")
              .append(next.x() - pen.x())
              .append(' ')
              .append(next.y() - pen.y());
          pen = next;
        }
      }
    }
    return steps.isEmpty() ? "" : start + steps.toString().replace(" -", "-");
  }

  String segment(Spot from, Spot to) {
    Spot start = place(from);
    Spot end = place(to);
    return "M" + start.x() + " " + start.y() + "L" + end.x() + " " + end.y();
  }

  /** A stroke of no length, which round caps turn into a dot. */
  String dot(Spot centre) {
    Spot spot = place(centre);
    return "M" + spot.x() + " " + spot.y() + "h0";
  }
}
