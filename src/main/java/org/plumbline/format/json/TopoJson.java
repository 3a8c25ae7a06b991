package org.plumbline.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.geometry.GeometryBuilder;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.DataTable;

/** Rebuilds the shapes of one TopoJSON object from the arcs that they share. */
final class TopoJson {
  private final JsonNode topology;
  private final boolean quantised;
  private final List<Coordinate[]> arcs;

  /** An arc may be used again and again, so a small file could otherwise fill the heap. */
  private long pointsAllowed;

  /** Decodes the {@code arcs} in place. */
  TopoJson(JsonNode topology, List<Coordinate[]> arcs) {
    this.topology = topology;
    quantised = topology.hasNonNull("transform");
    this.arcs = arcs;
    arcs.replaceAll(this::decode);
    pointsAllowed = 1_000_000 + 8 * arcs.stream().mapToLong(arc -> arc.length).sum();
  }

  void fill(DataTable table, ReadRequest request) {
    JsonNode objects = topology.path("objects");
    JsonNode object =
        objects.path(
            request.choose(table.name(), objects.propertyStream().map(Map.Entry::getKey).toList()));
    for (JsonNode item : object.has("geometries") ? object.path("geometries") : List.of(object)) {
      table.addRow();
      GeoJson.setProperties(table, item, item.path("properties"));
      table.setShape(shape(item));
    }
    GeoJson.finish(table, topology);
  }

  /** In a quantised topology, each position is a step from the one before. */
  private Coordinate[] decode(Coordinate[] points) {
    for (int i = 1; quantised && i < points.length; i++) {
      points[i] = new Coordinate(points[i - 1].x + points[i].x, points[i - 1].y + points[i].y);
    }
    return Arrays.stream(points).map(this::place).toArray(Coordinate[]::new);
  }

  private Coordinate place(Coordinate point) {
    if (!quantised) {
      return point;
    }
    Coordinate scale = GeoJson.coordinate(topology.path("transform").path("scale"));
    Coordinate shift = GeoJson.coordinate(topology.path("transform").path("translate"));
    return GeometryBuilder.coordinate(point.x * scale.x + shift.x, point.y * scale.y + shift.y);
  }

  private Geometry shape(JsonNode item) {
    JsonNode indices = item.path("arcs");
    return switch (item.path("type").asText("")) {
      case "", "null" -> GeometryBuilder.NONE;
      case "Point" -> point(item.path("coordinates"));
      case "MultiPoint" ->
          GeometryBuilder.collect(GeoJson.each(item.path("coordinates"), this::point));
      case "LineString" -> GeometryBuilder.line(join(indices));
      case "MultiLineString" ->
          GeometryBuilder.collect(GeoJson.each(indices, line -> GeometryBuilder.line(join(line))));
      case "Polygon" -> polygon(indices);
      case "MultiPolygon" -> GeometryBuilder.collect(GeoJson.each(indices, this::polygon));
      case "GeometryCollection" ->
          GeometryBuilder.collect(GeoJson.each(item.path("geometries"), this::shape));
      default -> throw new IllegalArgumentException("the geometry is of no known type");
    };
  }

  private Geometry point(JsonNode position) {
    return GeometryBuilder.FACTORY.createPoint(place(GeoJson.coordinate(position)));
  }

  private Geometry polygon(JsonNode rings) {
    return GeometryBuilder.polygon(GeoJson.each(rings, this::join));
  }

  /** A negative index stands for the arc of its complement, walked backwards. */
  private Coordinate[] join(JsonNode indices) {
    List<Coordinate> points = new ArrayList<>();
    for (JsonNode index : GeoJson.each(indices, Function.identity())) {
      boolean backwards = index.asInt() < 0;
      int number = backwards ? ~index.asInt() : index.asInt();
      if (!index.canConvertToExactIntegral() || !index.canConvertToInt() || number >= arcs.size()) {
        throw new IllegalArgumentException("a shape uses an arc that is not there");
      }
      Coordinate[] arc = arcs.get(number);
      pointsAllowed -= arc.length;
      if (pointsAllowed < 0) {
        throw new IllegalArgumentException("arcs are reused beyond the limit of 8 times each");
      }
      for (int i = points.isEmpty() ? 0 : 1; i < arc.length; i++) {
        points.add(arc[backwards ? arc.length - 1 - i : i].copy());
      }
    }
    return points.toArray(Coordinate[]::new);
  }
}
