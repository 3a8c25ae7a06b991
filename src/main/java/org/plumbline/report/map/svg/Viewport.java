package org.plumbline.report.map.svg;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.geometry.MapGeometry.Disc;
import org.plumbline.report.map.geometry.Polyline;

/** The part of the grid that a static map shows, and SVG path data for what lies there. */
final class Viewport {
  /** In the static map's own units, which are fine enough for integer coordinates. */
  static final int WIDTH = 1600;

  private static final int TALLEST = 1150;
  private static final int SHORTEST = 640;
  private static final int MARGIN = 50;

  /** Room at the foot for the scale bar. */
  private static final int FOOTER = 50;

  private static final int SMALLEST_DOT = 3;
  private static final int LARGEST_DOT = 30;
  private static final double SHORTEST_STEP = 2;

  final int height;
  final double scale;
  final Envelope window;

  Viewport(Envelope focus) {
    double wide = Math.max(1, focus.getWidth());
    double tall = Math.max(1, focus.getHeight());
    scale = Math.min((WIDTH - 2 * MARGIN) / wide, (TALLEST - 2 * MARGIN - FOOTER) / tall);
    height = Math.max(SHORTEST, (int) (tall * scale) + 2 * MARGIN + FOOTER);
    double left = focus.centre().x - WIDTH / scale / 2;
    double top = focus.centre().y - (height - FOOTER) / scale / 2;
    window = new Envelope(left, left + WIDTH / scale, top, top + height / scale);
  }

  GridPoint place(GridPoint point) {
    return GridPoint.nearest(
        (point.x() - window.getMinX()) * scale, (point.y() - window.getMinY()) * scale);
  }

  int dotRadius(Disc dot) {
    return (int) Math.max(SMALLEST_DOT, Math.min(LARGEST_DOT, dot.radius() * scale));
  }

  /** One stroke through lines that each start where the last ended. */
  String path(List<Polyline> lines) {
    GridPoint current = place(lines.get(0).get(0));
    StringBuilder steps = new StringBuilder();
    String start = "M" + current.x() + " " + current.y();
    for (Polyline line : lines) {
      for (int i = 1; i < line.size(); i++) {
        GridPoint next = place(line.get(i));
        if (current.distance(next) >= (i == line.size() - 1 ? 1 : SHORTEST_STEP)) {
          steps
              .append(steps.isEmpty() ? "l" : " ")
              .append(next.x() - current.x())
              .append(' ')
              .append(next.y() - current.y());
          current = next;
        }
      }
    }
    return steps.isEmpty() ? "" : start + steps.toString().replace(" -", "-");
  }

  String segment(GridPoint from, GridPoint to) {
    GridPoint start = place(from);
    GridPoint end = place(to);
    return "M" + start.x() + " " + start.y() + "L" + end.x() + " " + end.y();
  }

  /** A stroke of no length, which round caps turn into a dot. */
  String dot(GridPoint centre) {
    GridPoint point = place(centre);
    return "M" + point.x() + " " + point.y() + "h0";
  }
}
