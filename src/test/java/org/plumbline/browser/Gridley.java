package org.plumbline.browser;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;

/**
 * A town small enough to know by heart, written as a user's files. Its blocks are squares, named by
 * row and column. The proposal moves the two starred ones from Middle to West. Amber children live
 * in the capitals, which would make a zone of their own but are outnumbered in today's three.
 *
 * <pre>
 *     1 2  3  4  5 6
 *   A w W  M* M  E e
 *   B w W  M* M  E e
 *   C w w  m  m  e e
 *   D w w  m  m  e e
 * </pre>
 */
final class Gridley {
  private static final double SIDE = 0.01;
  private static final double WEST = 10;
  private static final double NORTH = 50;
  private static final List<String> SCHOOLS = List.of("West", "Middle", "East");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final String suffix;

  /** The suffix ends its title, its notes, and every name and id but a plan's. */
  Gridley(String suffix) {
    this.suffix = suffix;
  }

  static double latitude(String block) {
    return NORTH - SIDE * (block.charAt(0) - 'A' + 0.5);
  }

  static double longitude(String block) {
    return WEST + SIDE * (block.charAt(1) - '1' + 0.5);
  }

  /** Audits it with these further arguments, and returns the report's page. */
  Path publish(Path folder, String... arguments) {
    Path out = folder.resolve("out");
    Stream<Object> command =
        Stream.of("audit", write(folder.resolve("study")), "--quiet", "--out", out);
    Command.run(Stream.concat(command, Stream.of(arguments)).toArray()).expect(0);
    return out.resolve("index.html");
  }

  Path write(Path folder) {
    return Folders.write(
        folder,
        Map.of(
            "audit.yaml",
            studyFile(),
            "blocks.geojson",
            blocks(),
            "schools.csv",
            schools(),
            "streets.geojson",
            streets(),
            "notes.md",
            "Notes" + suffix));
  }

  private String studyFile() {
    return """
        title: %s
        notes: notes.md
        units: {file: blocks.geojson, id: id, name: name, groups: {%s: amber, %s: teal}, funding: money}
        sites: {file: schools.csv, id: id, name: name, value: score}
        plans:
          proposal: {column: proposal, title: %s}
          today: {column: today, title: %s}
        travel: {reach: 9}
        alternatives: {max-moved: 0.2, effort: 0.02}
        map: {context: streets.geojson, attribution: %s}
        """
        .formatted(
            Stream.of("Gridley", "Amber", "Teal", "The proposal", "Today", "Survey")
                .map(text -> JSON.valueToTree(text + suffix).toString())
                .toArray());
  }

  private String blocks() {
    List<Object> features = new ArrayList<>();
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 6; column++) {
        features.add(block(row, column));
      }
    }
    return collection(features);
  }

  private Object block(int row, int column) {
    String id = "ABCD".substring(row, row + 1) + (column + 1);
    int amber = row < 2 && column >= 1 && column <= 4 ? 90 : 0;
    int today = column / 2;
    int proposal = row < 2 && column == 2 ? 0 : today;
    double left = WEST + SIDE * column;
    double right = WEST + SIDE * (column + 1);
    double top = NORTH - SIDE * row;
    double bottom = NORTH - SIDE * (row + 1);
    return feature(
        Map.of(
            "id",
            id + suffix,
            "name",
            "Block " + id + suffix,
            "amber",
            amber,
            "teal",
            100 - amber,
            "money",
            100_000 * (1 + today * today),
            "today",
            "s" + today + suffix,
            "proposal",
            "s" + proposal + suffix),
        "Polygon",
        new double[][][] {
          {{left, top}, {left, bottom}, {right, bottom}, {right, top}, {left, top}}
        });
  }

  private String schools() {
    StringBuilder table = new StringBuilder("id,name,lon,lat,score\n");
    for (int school = 0; school < SCHOOLS.size(); school++) {
      table
          .append(
              String.join(
                  ",",
                  cell("s" + school),
                  cell(SCHOOLS.get(school)),
                  String.valueOf(WEST + SIDE * (2 * school + 1)),
                  String.valueOf(NORTH - 3 * SIDE),
                  List.of("90", "20", "50").get(school)))
          .append('\n');
    }
    return table.toString();
  }

  private String cell(String text) {
    return '"' + (text + suffix).replace("\"", "\"\"") + '"';
  }

  private String streets() {
    double[][] line = {{WEST, NORTH - SIDE}, {WEST + 2 * SIDE, NORTH - SIDE}};
    return collection(
        List.of(feature(Map.of("name", "Rua São João" + suffix), "LineString", line)));
  }

  private static Object feature(Map<String, Object> properties, String type, Object coordinates) {
    return Map.of(
        "type",
        "Feature",
        "properties",
        properties,
        "geometry",
        Map.of("type", type, "coordinates", coordinates));
  }

  private static String collection(List<Object> features) {
    return "{\"type\": \"FeatureCollection\", \"features\": " + JSON.valueToTree(features) + "}";
  }
}
