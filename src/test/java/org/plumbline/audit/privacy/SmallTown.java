package org.plumbline.audit.privacy;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;

/** A study of 24 blocks in three zones, which withholds small counts. */
final class SmallTown {
  private static final int[] WHITE = {
    1168, 1230, 241, 48, 221, 228, 1152, 1111, 4, 216, 113, 283, 1212, 1111, 95, 61, 216, 155, 1358,
    1345, 212, 280, 44, 55
  };
  private static final int[] HISPANIC = {
    195, 126, 97, 7, 195, 184, 81, 166, 97, 7, 112, 88, 117, 142, 185, 85, 171, 150, 150, 190, 44,
    179, 169, 41
  };

  private SmallTown() {}

  /** The plan {@code proposed} moves block 3 alone, from Maple to River. */
  static Path write(Path folder, IntUnaryOperator blackInBlock) {
    String yaml =
        """
        units:
          file: blocks.geojson
          id: id
          groups: {White: white, Black: black, Hispanic: hispanic}
          funding: money
        sites: {file: schools.csv, id: id, capacity: seats, value: score}
        plans: {current: {column: current}, proposed: {column: proposed}}
        alternatives: {effort: 0.05}
        publish: {unit-counts: false}
        """;
    String schools =
        """
        id,lon,lat,seats,score
        Oak,10.0021,50.0043,12000,85.5
        Maple,10.0062,50.0041,3000,61.25
        River,10.0469,50.0262,6500,40.1
        """;
    IntFunction<String> block = unit -> block(unit, blackInBlock.applyAsInt(unit));
    String blocks =
        IntStream.range(0, WHITE.length)
            .mapToObj(block)
            .collect(
                Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
    return Folders.write(
        folder, Map.of("audit.yaml", yaml, "schools.csv", schools, "blocks.geojson", blocks));
  }

  private static String block(int unit, int black) {
    String zone = new String[] {"Oak", "Maple", "River"}[unit % 6 / 2];
    return """
        {"type":"Feature","properties":{"id":"block-%s","white":%s,"black":%s,"hispanic":%s,\
        "money":%s,"current":"%s","proposed":"%s"},"geometry":%s}"""
        .formatted(
            unit,
            WHITE[unit],
            black,
            HISPANIC[unit],
            (WHITE[unit] + HISPANIC[unit]) * (900 + 20 * unit),
            zone,
            unit == 3 ? "River" : zone,
            Hamlet.square(unit % 6, unit / 6));
  }
}
