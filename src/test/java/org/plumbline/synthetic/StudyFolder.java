package org.plumbline.synthetic;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Location;

/** Writes an invented study's files. Its names hold no character that CSV or JSON must escape. */
final class StudyFolder {
  private final Path folder;

  StudyFolder(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  void text(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  /** Each row's columns are in {@code row}'s order. */
  void table(String file, String header, int rows, IntFunction<List<Object>> row)
      throws IOException {
    text(
        file,
        IntStream.range(0, rows)
            .mapToObj(
                i -> row.apply(i).stream().map(String::valueOf).collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  /** One feature for each block, with these properties. */
  void units(String file, Place place, List<String> keys, IntFunction<List<Object>> values)
      throws IOException {
    features(
        file,
        IntStream.range(0, place.size())
            .mapToObj(
                block ->
                    feature(
                        keys,
                        values.apply(block),
                        "Polygon",
                        "[" + path(place.outline(block)) + "]")));
  }

  void context(Place place) throws IOException {
    List<String> keys = List.of("kind");
    features(
        "context.geojson",
        Stream.concat(
            Stream.of(feature(keys, List.of("river"), "Polygon", "[" + path(place.river()) + "]")),
            place.roads().stream()
                .map(road -> feature(keys, List.of("road"), "LineString", path(road)))));
  }

  private void features(String file, Stream<String> features) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
      out.write("{\"type\":\"FeatureCollection\",\"features\":[");
      String separator = "\n";
      for (var each = features.iterator(); each.hasNext(); separator = ",\n") {
        out.write(separator + each.next());
      }
      out.write("\n]}\n");
    }
  }

  private static String feature(
      List<String> keys, List<Object> values, String type, String coordinates) {
    String properties =
        IntStream.range(0, keys.size())
            .mapToObj(i -> json(keys.get(i)) + ":" + json(values.get(i)))
            .collect(Collectors.joining(","));
    return "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}"
        .formatted(properties, type, coordinates);
  }

  private static String json(Object value) {
    return value instanceof String text ? "\"" + text + "\"" : value.toString();
  }

  private static String path(List<Location> points) {
    return points.stream()
        .map(point -> "[" + degrees(point.lon()) + "," + degrees(point.lat()) + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** To about a tenth of a metre. */
  static String degrees(double value) {
    return BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString();
  }

  /** An id such as B0042, for the index 41. */
  static String id(String prefix, int index, int count) {
    String number = Integer.toString(index + 1);
    return prefix + "0".repeat(Integer.toString(count).length() - number.length()) + number;
  }
}
