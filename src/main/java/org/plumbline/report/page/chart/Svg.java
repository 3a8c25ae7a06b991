package org.plumbline.report.page.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.unbescape.html.HtmlEscape;

/** Collects shapes. An x runs from 0 to 1 across the width, and a y is in pixels from the top. */
final class Svg {
  /** The width of the stretched layer in which paths are drawn, as they take no percentages. */
  private static final int PATH_WIDTH = 1000;

  /** A corner of a path. */
  record Point(double x, double y) {}

  private final StringBuilder shapes = new StringBuilder();
  private final int height;

  Svg(int height) {
    this.height = height;
  }

  void box(String look, double left, double right, double top, double bottom) {
    open("rect", look);
    set("x", across(Math.min(left, right)));
    set("width", across(Math.abs(right - left)));
    set("y", round(Math.min(top, bottom)));
    set("height", round(Math.abs(bottom - top)));
    shapes.append("/>");
  }

  void line(String look, double x1, double y1, double x2, double y2) {
    open("line", look);
    set("x1", across(x1));
    set("y1", round(y1));
    set("x2", across(x2));
    set("y2", round(y2));
    shapes.append("/>");
  }

  void dot(String look, double x, double y, double radius) {
    open("circle", look);
    set("cx", across(x));
    set("cy", round(y));
    set("r", round(radius));
    shapes.append("/>");
  }

  /** The look {@code middle} or {@code end} anchors the text there. */
  void text(String look, double x, double y, String text) {
    open("text", look);
    set("x", across(x));
    set("y", round(y));
    shapes.append('>').append(HtmlEscape.escapeHtml4Xml(text)).append("</text>");
  }

  void path(String look, List<Point> points) {
    open("svg", "stretched");
    set("viewBox", "0 0 " + PATH_WIDTH + " " + height);
    set("preserveAspectRatio", "none");
    shapes.append('>');
    open("polyline", look);
    set(
        "points",
        points.stream()
            .map(point -> round(point.x() * PATH_WIDTH) + "," + round(point.y()))
            .collect(Collectors.joining(" ")));
    shapes.append("/></svg>");
  }

  /** The finished image, described in words for a screen reader. */
  String markup(String look, String description) {
    return String.format(
        Locale.ROOT,
        "<div class=\"chart %s\"><svg width=\"100%%\" height=\"%d\" role=\"img\""
            + " aria-label=\"%s\">%s</svg></div>",
        look,
        height,
        HtmlEscape.escapeHtml4Xml(description),
        shapes);
  }

  private void open(String tag, String look) {
    shapes.append('<').append(tag);
    set("class", look);
  }

  private void set(String attribute, String value) {
    shapes.append(' ').append(attribute).append("=\"").append(value).append('"');
  }

  private static String across(double x) {
    return round(100 * x) + "%";
  }

  private static String round(double value) {
    long hundredths = Math.round(value * 100);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }
}
