package org.plumbline.report.page.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.report.html.Labels;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;

/** Lines, areas, boxes and dots against two axes, drawn in the order given. */
public final class Plot {
  private static final int TOP = 28;
  private static final int BOTTOM = 268;
  private static final int HEIGHT = BOTTOM + 40;
  private static final int LONGEST_LABEL = 22;
  private static final int LABEL_HEIGHT = 14;

  /** About the share of the chart's width that a label takes. */
  private static final double LABEL_WIDTH = 0.2;

  /** A place on the two axes. */
  public record At(double x, double y) {
    public static <T> List<At> each(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
      return items.stream().map(i -> new At(x.applyAsDouble(i), y.applyAsDouble(i))).toList();
    }
  }

  private final Axis across;
  private final Axis up;
  private final Svg svg = new Svg(HEIGHT);
  private final PlotValues values;
  private final List<Svg.Point> labels = new ArrayList<>();

  public Plot(Axis across, String acrossTitle, Axis up, String upTitle) {
    this.across = across;
    this.up = up;
    values = new PlotValues(across, acrossTitle, up, upTitle);
    for (double tick : up.ticks()) {
      svg.line("grid", 0, y(tick), 1, y(tick));
      svg.text("tick end outside", 0, y(tick) + 4, up.label(tick));
    }
    across.writeTicks(svg, BOTTOM + 17);
    svg.text("axis-title outdent", 0, 11, upTitle);
    svg.text("axis-title end", 1, HEIGHT - 5, acrossTitle);
  }

  public void line(String look, List<At> points) {
    points.forEach(at -> values.add(look, at, at));
    svg.path("stroke " + look, points.stream().map(this::point).toList());
  }

  /** A stepped line. Each pair of corners is one level stretch, and one row of the table. */
  public void steps(String look, List<At> corners) {
    for (int start = 0; start < corners.size(); start += 2) {
      values.add(look, corners.get(start), corners.get(start + 1));
    }
    svg.path("stroke " + look, corners.stream().map(this::point).toList());
  }

  /** Fills the space between the points and the foot of the chart. */
  public void area(String look, List<At> points) {
    List<Svg.Point> outline = new ArrayList<>(points.stream().map(this::point).toList());
    outline.add(new Svg.Point(outline.get(outline.size() - 1).x(), BOTTOM));
    outline.add(new Svg.Point(outline.get(0).x(), BOTTOM));
    svg.path(look, outline);
    points.forEach(at -> values.add(look, at, at));
  }

  public void box(String look, At corner, At opposite) {
    values.add(look, corner, opposite);
    svg.box(
        look, across.place(corner.x()), across.place(opposite.x()), y(corner.y()), y(opposite.y()));
  }

  public void dot(String look, At at, double radius) {
    values.add(look, at, at);
    svg.dot(look, across.place(at.x()), y(at.y()), radius);
  }

  /** Dots small enough for hundreds to be told apart. */
  public void dots(String look, List<At> places) {
    places.forEach(at -> dot("speck " + look, at, 2.5));
  }

  /** Names a dot, on the side that has more room. */
  public void label(At at, String text) {
    double x = across.place(at.x());
    svg.text(
        x > 0.5 ? "label end before" : "label after",
        x,
        clearOfLabels(x, y(at.y())) + 4,
        Labels.shorten(text, LONGEST_LABEL));
  }

  /** Moves a label down until it overlaps no earlier one. */
  private double clearOfLabels(double x, double wanted) {
    double y = wanted;
    for (Svg.Point other :
        labels.stream().sorted(Comparator.comparingDouble(Svg.Point::y)).toList()) {
      if (Math.abs(other.x() - x) < LABEL_WIDTH && Math.abs(other.y() - y) < LABEL_HEIGHT) {
        y = other.y() + LABEL_HEIGHT;
      }
    }
    labels.add(new Svg.Point(x, y));
    return y;
  }

  /** Writes a label under the chart, starting at this place. */
  public void markAcross(double value, String label) {
    svg.text("tick", across.place(value), BOTTOM + 17, label);
  }

  /** Marks a threshold across the chart. */
  public void rule(double value) {
    svg.line("rule", 0, y(value), 1, y(value));
  }

  /** The chart, with a row of its table for each place drawn. */
  public Figure figure(String title, String guide, List<Figure.Key> legend) {
    return figure(guide, legend, values.table(title, legend));
  }

  /** The chart, under the title of a table that says more than the places alone would. */
  public Figure figure(String guide, List<Figure.Key> legend, Table table) {
    String title = table.caption();
    return new Figure(
        title, guide, legend, svg.markup("plot", title + ". " + guide), List.of(table));
  }

  private Svg.Point point(At at) {
    return new Svg.Point(across.place(at.x()), y(at.y()));
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * up.place(value);
  }
}
