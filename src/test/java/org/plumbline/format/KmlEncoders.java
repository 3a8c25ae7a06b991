package org.plumbline.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.locationtech.jts.geom.Coordinate;

/** Writes a layer as the two commonest makers of KML do. */
public final class KmlEncoders {
  private KmlEncoders() {}

  /** Attributes in ExtendedData, and a boundary element for each hole. */
  public static String myMaps(Layer layer) {
    return document(
        layer,
        row ->
            "<ExtendedData>"
                + attributes(layer, row, "<Data name=\"%s\"><value>%s</value></Data>")
                + "</ExtendedData>",
        "</innerBoundaryIs><innerBoundaryIs>",
        "");
  }

  /** Attributes in a table within a table, a label's point, and a prefix that is not declared. */
  static String arcGis(Layer layer) {
    return document(
            layer,
            row ->
                "<description><![CDATA[<html><body><table><tr><td>Title</td></tr><tr><td><table>\n"
                    + attributes(
                            layer, row, "<TR bgcolor=\"#D4E4F3\">\n<TD>%s</TD>\n<TD>%s</TD></TR>")
                        .replace("<TD></TD>", "<TD>&lt;Null&gt;</TD>")
                    + "</table></td></tr></table></body></html>]]></description>",
            "",
            "<Point><coordinates>1,2,0</coordinates></Point>")
        .replace("<Document>", "<Document xsi:schemaLocation=\"none\">");
  }

  private static String document(
      Layer layer, IntFunction<String> attributes, String betweenHoles, String label) {
    StringBuilder kml =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><name>Map</name>\n");
    for (int row = 0; row < layer.rows().size(); row++) {
      kml.append("<Placemark>").append(attributes.apply(row)).append("<MultiGeometry>");
      for (List<Coordinate[]> rings : layer.polygons(row)) {
        kml.append(
            label
                + "<Polygon><outerBoundaryIs>"
                + ring(rings.get(0))
                + "</outerBoundaryIs><innerBoundaryIs>");
        kml.append(
            rings.stream()
                .skip(1)
                .map(KmlEncoders::ring)
                .collect(Collectors.joining(betweenHoles)));
        kml.append("</innerBoundaryIs></Polygon>");
      }
      kml.append("</MultiGeometry></Placemark>\n");
    }
    return kml + "</Document></kml>";
  }

  private static String attributes(Layer layer, int row, String form) {
    return layer.properties(row).entrySet().stream()
        .map(
            each ->
                String.format(form, each.getKey(), StringEscapeUtils.escapeXml10(each.getValue())))
        .collect(Collectors.joining());
  }

  private static String ring(Coordinate[] points) {
    return Arrays.stream(points)
        .map(point -> point.x + "," + point.y + ",0")
        .collect(
            Collectors.joining(
                "\n  ", "<LinearRing><coordinates>\n  ", "</coordinates></LinearRing>"));
  }
}
