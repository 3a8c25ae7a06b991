package org.plumbline.format;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes a layer in the text formats, by their specifications and with none of the readers' code.
 */
public final class TextEncoders {
  private TextEncoders() {}

  static String delimited(Layer layer, String delimiter) {
    return layer.withHeader().stream()
        .map(
            row ->
                row.stream()
                    .map(
                        cell ->
                            cell.contains(delimiter) || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                    .collect(Collectors.joining(delimiter)))
        .collect(Collectors.joining("\r\n"));
  }

  public static String geoJson(Layer layer) {
    List<Object> features = new ArrayList<>();
    for (int row = 0; row < layer.rows().size(); row++) {
      Object coordinates =
          rings(
              layer,
              row,
              ring -> Arrays.stream(ring).map(point -> List.of(point.x, point.y)).toList());
      features.add(
          object(
              "type",
              "Feature",
              "properties",
              layer.properties(row),
              "geometry",
              object("type", "MultiPolygon", "coordinates", coordinates)));
    }
    return json(object("type", "FeatureCollection", "features", features));
  }

  /** Quantised, with each ring in two arcs of which the second is stored backwards. */
  static String topoJson(Layer layer) {
    List<Object> arcs = new ArrayList<>();
    List<Object> geometries = new ArrayList<>();
    for (int row = 0; row < layer.rows().size(); row++) {
      Object indices =
          rings(
              layer,
              row,
              ring -> {
                List<Coordinate> back = new ArrayList<>(List.of(ring).subList(2, ring.length));
                Collections.reverse(back);
                arcs.add(steps(List.of(ring).subList(0, 3)));
                arcs.add(steps(back));
                return List.of(arcs.size() - 2, ~(arcs.size() - 1));
              });
      geometries.add(
          object("type", "MultiPolygon", "properties", layer.properties(row), "arcs", indices));
    }
    return json(
        object(
            "type",
            "Topology",
            "arcs",
            arcs,
            "objects",
            object("zones", object("type", "GeometryCollection", "geometries", geometries)),
            "transform",
            object("scale", List.of(0.5, 0.25), "translate", List.of(-100, -60))));
  }

  /** A path through the rows. */
  static String dualGraph(Layer layer) {
    List<Map<String, String>> nodes =
        IntStream.range(0, layer.rows().size()).mapToObj(layer::properties).toList();
    List<Object> adjacency = new ArrayList<>();
    nodes.stream()
        .skip(1)
        .forEach(next -> adjacency.add(List.of(object("id", next.get("id"), "shared_perim", 2.5))));
    adjacency.add(List.of());
    return json(object("directed", false, "nodes", nodes, "adjacency", adjacency));
  }

  private static List<List<Long>> steps(List<Coordinate> points) {
    List<List<Long>> steps = new ArrayList<>();
    Coordinate before = new Coordinate(-100, -60);
    for (Coordinate point : points) {
      steps.add(
          List.of(Math.round((point.x - before.x) * 2), Math.round((point.y - before.y) * 4)));
      before = point;
    }
    return steps;
  }

  private static Object rings(Layer layer, int row, Function<Coordinate[], Object> encode) {
    return layer.polygons(row).stream()
        .map(polygon -> polygon.stream().map(encode).toList())
        .toList();
  }

  private static Map<Object, Object> object(Object... keysAndValues) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int at = 0; at < keysAndValues.length; at += 2) {
      object.put(keysAndValues[at], keysAndValues[at + 1]);
    }
    return object;
  }

  private static String json(Object value) {
    return new ObjectMapper().valueToTree(value).toString();
  }
}
