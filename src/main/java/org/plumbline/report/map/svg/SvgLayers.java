package org.plumbline.report.map.svg;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.plumbline.report.map.geometry.GridPoint;

/**
 * The elements of a static map, in the order of painting. Their look is in {@code map-figure.css}.
 */
final class SvgLayers {
  private final StringBuilder elements = new StringBuilder();

  void fill(String colour, Stream<String> paths) {
    path("class=\"area\" fill=\"" + colour + "\"", paths);
  }

  void stroke(String colour, int width, Stream<String> paths) {
    path("stroke=\"" + colour + "\" stroke-width=\"" + width + "\"", paths);
  }

  void text(String className, GridPoint point, String text) {
    elements
        .append("<text class=\"")
        .append(className)
        .append("\" x=\"")
        .append(point.x())
        .append("\" y=\"")
        .append(point.y())
        .append("\">")
        .append(StringEscapeUtils.escapeXml10(text))
        .append("</text>");
  }

  private void path(String attributes, Stream<String> paths) {
    String data = paths.distinct().collect(Collectors.joining());
    if (!data.isEmpty()) {
      elements.append("<path ").append(attributes).append(" d=\"").append(data).append("\"/>");
    }
  }

  String elements() {
    return elements.toString();
  }
}
