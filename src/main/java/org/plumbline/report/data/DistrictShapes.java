package org.plumbline.report.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.geo.Dissolve;
import org.plumbline.model.Assignment;
import org.plumbline.model.Site;

/** Writes plans' dissolved districts as GeoJSON. A district that plans share is dissolved once. */
final class DistrictShapes {
  private final List<Geometry> shapes;
  private final Map<List<Integer>, String> geometryOfUnits = new ConcurrentHashMap<>();

  DistrictShapes(List<Geometry> shapes) {
    this.shapes = shapes;
  }

  String geoJson(Assignment assignment, List<Site> sites) {
    return Dissolve.unitsByDistrict(shapes, assignment).entrySet().stream()
        .map(entry -> feature(sites.get(entry.getKey()), entry.getValue()))
        .collect(
            Collectors.joining(
                ",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n"));
  }

  private String feature(Site site, List<Integer> units) {
    return "{\"type\":\"Feature\",\"properties\":{\"district\":\"%s\",\"name\":\"%s\"},\"geometry\":%s}"
        .formatted(
            StringEscapeUtils.escapeJson(site.id()),
            StringEscapeUtils.escapeJson(site.name()),
            geometryOfUnits.computeIfAbsent(units, this::geometry));
  }

  private String geometry(List<Integer> units) {
    Geometry union = Dissolve.union(shapes, units);
    List<String> polygons =
        IntStream.range(0, union.getNumGeometries())
            .mapToObj(union::getGeometryN)
            .filter(Polygon.class::isInstance)
            .map(part -> polygon((Polygon) part))
            .toList();
    return polygons.size() == 1
        ? "{\"type\":\"Polygon\",\"coordinates\":" + polygons.get(0) + "}"
        : "{\"type\":\"MultiPolygon\",\"coordinates\":[" + String.join(",", polygons) + "]}";
  }

  /** RFC 7946 winds shells anticlockwise and holes clockwise. */
  private static String polygon(Polygon polygon) {
    Stream<String> holes =
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(hole -> ring(polygon.getInteriorRingN(hole), false));
    return Stream.concat(Stream.of(ring(polygon.getExteriorRing(), true)), holes)
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** Coordinates are not rounded, which could fold a sliver over and make its polygon invalid. */
  private static String ring(LinearRing ring, boolean anticlockwise) {
    Coordinate[] points =
        (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse())
            .getCoordinates();
    return Arrays.stream(points)
        .map(point -> "[" + point.x + "," + point.y + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }
}
