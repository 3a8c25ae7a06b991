package org.plumbline.verify;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;

/**
 * The hamlet with a plan that closes the school of most Red children, and with every key of a
 * board's. A ward is two blocks side by side. Schools b and c each have a walk zone of one block.
 */
final class PublishedClosure {
  /** Found in the pointer of each field that these keys add. */
  static final Pattern BOARD_FIELD =
      Pattern.compile(
          "^/(closures|limits)|^/plans/[^/]+/(from|drawn)|/(use|in_band|walkers|forecasts|splits)\\b");

  private static final String STUDY =
      """
      units:
        file: blocks.geojson
        id: id
        groups: {Red: red, Blue: blue}
        regions: {Ward: ward}
        forecasts: {"2030": blue}
      sites:
        file: schools.csv
        id: id
        capacity: seats
        walk-zones: {file: walk.geojson, id: school}
      plans:
        today: {column: zone}
        without-a: {from: today, close: [a], capacity: {c: 320}}
      audit: without-a
      travel: {reach: 1}
      alternatives:
        max-moved: 0.4
        effort: 0.05
        closable: [a, b, c, d]
        pairing: true
        keep-together: Ward
        max-trip-growth: 1.5
        max-group-moved: 0.45
      """;

  private PublishedClosure() {}

  static PublishedProposal in(Path root) {
    return PublishedProposal.of(study(root.resolve("study")), root.resolve("out"));
  }

  static Path study(Path folder) {
    String blocks =
        Objects.requireNonNull(Folders.read(Hamlet.write(folder)).get("blocks.geojson"));
    return Folders.write(
        folder,
        Map.of(
            "audit.yaml",
            STUDY,
            "blocks.geojson",
            Pattern.compile("\"id\":\"u(\\d+)\"")
                .matcher(blocks)
                .replaceAll(id -> "$0,\"ward\":\"w" + Integer.parseInt(id.group(1)) / 2 + "\""),
            "walk.geojson",
            "{\"type\":\"FeatureCollection\",\"features\":["
                + zone("b", 2)
                + ","
                + zone("c", 4)
                + "]}"));
  }

  private static String zone(String school, int column) {
    return "{\"type\":\"Feature\",\"properties\":{\"school\":\"%s\"},\"geometry\":%s}"
        .formatted(school, Hamlet.square(column, 2));
  }
}
