package org.plumbline.format.kml;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.geometry.GeometryBuilder;
import org.plumbline.format.table.CellText;

/** One feature of a KML file. */
record Placemark(Map<String, String> attributes, Geometry shape) {
  private static final Pattern SPACE = Pattern.compile("\\s++");
  private static final Pattern LOOSE_COMMA = Pattern.compile(" ?, ?");

  static Placemark of(XmlElement placemark) {
    Map<String, String> attributes =
        new LinkedHashMap<>(DescriptionTable.attributes(placemark.text("description")));
    List<String> captions = attributes.isEmpty() ? List.of("name", "description") : List.of("name");
    placemark
        .all("Data")
        .forEach(data -> attributes.put(CellText.tidy(data.name()), data.text("value")));
    placemark
        .all("SimpleData")
        .forEach(data -> attributes.put(CellText.tidy(data.name()), data.text()));
    captions.stream()
        .filter(tag -> !placemark.text(tag).isBlank())
        .forEach(tag -> attributes.putIfAbsent(tag, placemark.text(tag)));
    return new Placemark(attributes, shape(placemark));
  }

  /** A point that is bundled with an area only marks where its label goes. */
  private static Geometry shape(XmlElement placemark) {
    List<Geometry> parts = placemark.all("Polygon").flatMap(Placemark::polygons).toList();
    if (parts.isEmpty()) {
      parts =
          placemark
              .all("LinearRing")
              .map(ring -> GeometryBuilder.polygon(Collections.singletonList(run(ring))))
              .toList();
    }
    if (parts.isEmpty()) {
      parts = placemark.all("LineString").map(line -> GeometryBuilder.line(run(line))).toList();
    }
    if (parts.isEmpty()) {
      parts =
          placemark
              .all("Point")
              .flatMap(point -> Arrays.stream(run(point)))
              .<Geometry>map(GeometryBuilder.FACTORY::createPoint)
              .toList();
    }
    return GeometryBuilder.collect(parts);
  }

  /**
   * Writers differ on whether holes share one {@code innerBoundaryIs}, and some give several
   * outlines.
   */
  private static Stream<Geometry> polygons(XmlElement polygon) {
    List<Coordinate[]> outlines = rings(polygon, "outerBoundaryIs");
    List<Coordinate[]> rings =
        Stream.concat(outlines.stream(), rings(polygon, "innerBoundaryIs").stream()).toList();
    Geometry shape =
        outlines.size() == 1 ? GeometryBuilder.polygon(rings) : GeometryBuilder.nest(rings);
    return IntStream.range(0, shape.getNumGeometries()).mapToObj(shape::getGeometryN);
  }

  private static List<Coordinate[]> rings(XmlElement polygon, String boundary) {
    return polygon
        .all(boundary)
        .flatMap(side -> side.all("LinearRing"))
        .map(Placemark::run)
        .toList();
  }

  private static Coordinate[] run(XmlElement geometry) {
    String spaced = SPACE.matcher(geometry.text("coordinates")).replaceAll(" ").strip();
    return SPACE
        .splitAsStream(LOOSE_COMMA.matcher(spaced).replaceAll(","))
        .filter(tuple -> !tuple.isEmpty())
        .map(Placemark::point)
        .toArray(Coordinate[]::new);
  }

  private static Coordinate point(String tuple) {
    String[] numbers = tuple.split(",", 4);
    try {
      if (numbers.length == 2 || numbers.length == 3) {
        return GeometryBuilder.coordinate(
            Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
      }
    } catch (NumberFormatException fault) {
      throw new IllegalArgumentException("a coordinate is not a number", fault);
    }
    throw new IllegalArgumentException("a point is not written as longitude,latitude");
  }
}
