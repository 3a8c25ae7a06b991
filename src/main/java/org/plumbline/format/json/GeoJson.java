package org.plumbline.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.Formats;
import org.plumbline.format.geometry.GeometryBuilder;
import org.plumbline.format.table.DataTable;

/** Turns the features of GeoJSON and of Esri JSON into rows. */
final class GeoJson {
  private GeoJson() {}

  /** Adds a feature, or a plain record. */
  static void addRow(DataTable table, JsonNode item) {
    table.addRow();
    if (!item.isObject()) {
      throw new IllegalArgumentException("a feature or record is not an object");
    }
    boolean isFeature = item.has("geometry") || item.has("properties") || item.has("attributes");
    setProperties(
        table,
        item,
        !isFeature
            ? item
            : item.has("attributes") ? item.path("attributes") : item.path("properties"));
    table.setShape(shape(item.path("geometry")));
  }

  /** The feature's own id becomes the column "id", unless a property has that name. */
  static void setProperties(DataTable table, JsonNode feature, JsonNode properties) {
    properties
        .properties()
        .forEach(property -> table.set(property.getKey(), JsonReader.cell(property.getValue())));
    if (feature.has("id")
        && properties.properties().stream()
            .noneMatch(property -> property.getKey().equalsIgnoreCase("id"))) {
      table.set("id", JsonReader.cell(feature.path("id")));
    }
  }

  /** Reads what the collection says of all its features. */
  static void finish(DataTable table, JsonNode document) {
    table.setCrs(
        Stream.of(
                "/crs/properties/name",
                "/crs/properties/code",
                "/spatialReference/latestWkid",
                "/spatialReference/wkid",
                "/spatialReference/wkt")
            .map(pointer -> document.at(pointer).asText(""))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(Formats.WGS_84));
  }

  static Geometry shape(JsonNode geometry) {
    if (geometry.isNull()
        || geometry.isMissingNode()
        || (geometry.isObject() && geometry.isEmpty())) {
      return GeometryBuilder.NONE;
    }
    JsonNode coordinates = geometry.path("coordinates");
    return switch (geometry.path("type").asText("")) {
      case "Point" -> point(coordinates);
      case "MultiPoint" -> GeometryBuilder.collect(each(coordinates, GeoJson::point));
      case "LineString" -> GeometryBuilder.line(run(coordinates));
      case "MultiLineString" ->
          GeometryBuilder.collect(each(coordinates, line -> GeometryBuilder.line(run(line))));
      case "Polygon" -> polygon(coordinates);
      case "MultiPolygon" -> GeometryBuilder.collect(each(coordinates, GeoJson::polygon));
      case "GeometryCollection" ->
          GeometryBuilder.collect(each(geometry.path("geometries"), GeoJson::shape));
      default -> esriShape(geometry);
    };
  }

  private static Geometry esriShape(JsonNode geometry) {
    if (geometry.has("rings")) {
      return GeometryBuilder.nest(each(geometry.path("rings"), GeoJson::run));
    }
    if (geometry.has("paths")) {
      return GeometryBuilder.collect(
          each(geometry.path("paths"), line -> GeometryBuilder.line(run(line))));
    }
    if (geometry.has("points")) {
      return GeometryBuilder.collect(each(geometry.path("points"), GeoJson::point));
    }
    if (geometry.has("x")) {
      return point(geometry.path("x"), geometry.path("y"));
    }
    throw new IllegalArgumentException("the geometry is of no known type");
  }

  private static Geometry point(JsonNode position) {
    if (position.isValueNode() && !position.isNull()) {
      throw new IllegalArgumentException("a point is not a list of coordinates");
    }
    return point(position.path(0), position.path(1));
  }

  /** An empty point is written with no x, or with null or NaN for it. */
  private static Geometry point(JsonNode x, JsonNode y) {
    return x.isNull() || x.isMissingNode() || x.asText().equals("NaN")
        ? GeometryBuilder.NONE
        : GeometryBuilder.FACTORY.createPoint(GeometryBuilder.coordinate(ordinate(x), ordinate(y)));
  }

  private static Geometry polygon(JsonNode rings) {
    return GeometryBuilder.polygon(each(rings, GeoJson::run));
  }

  static Coordinate[] run(JsonNode positions) {
    return each(positions, GeoJson::coordinate).toArray(Coordinate[]::new);
  }

  static Coordinate coordinate(JsonNode position) {
    return GeometryBuilder.coordinate(ordinate(position.path(0)), ordinate(position.path(1)));
  }

  private static double ordinate(JsonNode number) {
    return number.isNumber() || number.isTextual() ? number.asDouble(Double.NaN) : Double.NaN;
  }

  static <T> List<T> each(JsonNode list, Function<JsonNode, T> read) {
    if (!list.isArray()) {
      throw new IllegalArgumentException("a list of coordinates is missing");
    }
    return list.valueStream().map(read).toList();
  }
}
