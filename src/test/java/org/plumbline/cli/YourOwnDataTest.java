package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.format.BinaryEncoders;
import org.plumbline.format.KmlEncoders;
import org.plumbline.format.Layer;
import org.plumbline.testing.Command;
import org.plumbline.testing.Json;

/**
 * Follows docs/your-own-data.md on invented files in the Census Bureau's layout. The state's map
 * has two counties of six by four blocks, and the tables and the zones cover the first.
 */
class YourOwnDataTest {
  private static final double SIDE = 0.005;
  private static final int COUNTY_BLOCKS = 24;

  @TempDir Path folder;

  private static String geoid(int block) {
    return String.format(
        Locale.ROOT, "09%03d000100%d", block < COUNTY_BLOCKS ? 1 : 3, 1000 + block);
  }

  private static Geometry ground(int west, int south, int width, int height) {
    return new GeometryFactory()
        .toGeometry(
            new Envelope(
                -40 + west * SIDE,
                -40 + (west + width) * SIDE,
                41 + south * SIDE,
                41 + (south + height) * SIDE));
  }

  private static byte[] blocks() {
    List<List<String>> rows =
        IntStream.range(0, 2 * COUNTY_BLOCKS)
            .mapToObj(
                block ->
                    List.of(
                        "09",
                        geoid(block).substring(2, 5),
                        "000100",
                        geoid(block).substring(11),
                        geoid(block),
                        "Block " + (1000 + block),
                        "170000",
                        "100"))
            .toList();
    List<String> header =
        List.of(
            "STATEFP20",
            "COUNTYFP20",
            "TRACTCE20",
            "BLOCKCE20",
            "GEOID20",
            "NAME20",
            "ALAND20",
            "POP20");
    List<Geometry> shapes =
        IntStream.range(0, rows.size())
            .mapToObj(block -> ground(block / 4, block % 4, 1, 1))
            .toList();
    return BinaryEncoders.zip(
        BinaryEncoders.shapefile("tl_2020_09_tabblock20", new Layer(header, rows, shapes)));
  }

  /** The further east a block, the fewer of its people are White. */
  private static byte[] table(String code, int scale) {
    String name = "DECENNIALPL2020." + code;
    StringBuilder data = new StringBuilder("\uFEFF\"GEO_ID\",\"NAME\",");
    IntStream.rangeClosed(1, 11)
        .forEach(cell -> data.append(String.format(Locale.ROOT, "\"%s_%03dN\",", code, cell)));
    data.append("\n\"Geography\",\"Geographic Area Name\"," + "\" !!Total:\",".repeat(11));
    for (int block = 0; block < COUNTY_BLOCKS; block++) {
      int east = block / 4;
      data.append(
          "\n\"1000000US" + geoid(block) + "\",\"Block " + (1000 + block) + ", Census Tract 1\",");
      IntStream.of(20, 2 + east, 18 - east, 17 - east, 14 - 2 * east, 2 + east, 0, 1, 0, 0, 1)
          .forEach(count -> data.append("\"" + count * scale + "\","));
    }
    return BinaryEncoders.zip(
        Map.of(
            name + "-Data.csv", data.toString().getBytes(UTF_8),
            name + "-Column-Metadata.csv",
                "\"Column Name\",\"Label\"\n\"GEO_ID\",\"Geography\"\n".getBytes(UTF_8),
            name + "-Table-Notes.txt", "Notes".getBytes(UTF_8)));
  }

  private static byte[] zones(Geometry west, Geometry east) {
    Layer layer =
        new Layer(
            List.of("name"),
            List.of(List.of("Oak Hill ES"), List.of("Riverside ES")),
            List.of(west, east));
    return BinaryEncoders.zip(Map.of("doc.kml", KmlEncoders.myMaps(layer).getBytes(UTF_8)));
  }

  private static List<String> fenced(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void censusBlocksAndAZoneMapBecomeAReport() throws IOException {
    String page = Files.readString(Path.of("docs/your-own-data.md"));
    Path study = Files.createDirectory(folder.resolve("my-study"));
    Files.write(study.resolve("tl_2020_09_tabblock20.zip"), blocks());
    Files.write(study.resolve("P2.zip"), table("P2", 5));
    Files.write(study.resolve("P4.zip"), table("P4", 4));
    Files.write(study.resolve("current.kmz"), zones(ground(0, 0, 6, 2), ground(0, 2, 6, 2)));
    Files.write(study.resolve("proposed.kmz"), zones(ground(0, 0, 3, 4), ground(3, 0, 3, 4)));
    Files.writeString(study.resolve("schools.csv"), fenced(page, "csv").get(0));
    Path report = folder.resolve("report");

    for (String line : String.join("", fenced(page, "sh")).lines().toList()) {
      Stream<Object> words =
          Stream.of(line.split(" ")).skip(1).map(word -> word.equals("my-study") ? study : word);
      Command.run(
              Stream.concat(
                      words,
                      line.contains(" audit ")
                          ? Stream.of("--out", report, "--set", "alternatives.effort=0.05")
                          : Stream.of())
                  .toArray())
          .expect(0);
    }

    assertThat(study.resolve("audit.yaml")).hasContent(fenced(page, "yaml").get(0));
    JsonNode plans = Json.read(report.resolve("audit.json")).path("plans");
    assertThat(plans.at("/0/measures/people").asInt()).isEqualTo(20 * COUNTY_BLOCKS);
    assertThat(plans.at("/0/criteria/parity/verdict").asText()).isEqualTo("holds");
    assertThat(plans.at("/1/criteria/parity/verdict").asText()).isEqualTo("violated");
    assertThat(report.resolve("index.html")).content().contains("Riverside");
  }
}
