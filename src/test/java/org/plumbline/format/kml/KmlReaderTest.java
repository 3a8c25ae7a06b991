package org.plumbline.format.kml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.format.BinaryEncoders;
import org.plumbline.format.Formats;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.table.DataTable;
import org.plumbline.testing.Folders;

class KmlReaderTest extends ReaderFixture {
  private static final String AREA =
      "<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1, 0 1 ,1</coordinates></LinearRing></outerBoundaryIs></Polygon>";
  private static final String POINT = "<Point><coordinates>3,4,0</coordinates></Point>";
  private static final String LINK =
      "<NetworkLink><Link><href>layers/zones.kml</href></Link></NetworkLink>";

  private static String kml(String... contents) {
    return "<kml><Document><name>Map</name>" + String.join("", contents) + "</Document></kml>";
  }

  private static String folder(String name, String... contents) {
    return "<Folder><name>" + name + "</name>" + String.join("", contents) + "</Folder>";
  }

  private static String mark(String name, String contents) {
    return "<Placemark><name>" + name + "</name>" + contents + "</Placemark>";
  }

  @Test
  void readsNamesSchemaDataAndLooselyWrittenCoordinates() {
    String data =
        "<description>Opens 2030</description><ExtendedData><SchemaData><SimpleData name='code'>007</SimpleData></SchemaData></ExtendedData>";
    DataTable table =
        read("a.kml", "\n <?xml version='1.0'?>" + kml(mark("<![CDATA[Oak & Elm]]>", data + AREA)));

    assertThat(shown(table)).isEqualTo("code|name|description / 007|Oak & Elm|Opens 2030");
    assertThat(table.shape(0).toText()).isEqualTo("POLYGON ((0 0, 1 0, 1 1, 0 0))");
    assertThat(table.crs()).contains(Formats.WGS_84);
  }

  @Test
  void foldersAreLayersAndAreNeverMixedUnasked() {
    String zones =
        folder(
            "Zones",
            folder("Now", mark("a", AREA), mark("b", AREA)),
            folder("Next", mark("c", AREA)));
    byte[] kmz =
        BinaryEncoders.zip(
            Map.of(
                "doc.kml",
                kml(zones, folder("Schools", mark("d", POINT))).getBytes(UTF_8),
                "images/icon.png",
                new byte[9]));

    assertRefused(() -> read("a.kmz", kmz), "several layers", "Now, Next, Schools");
    assertThat(shown(read("a.kmz", kmz, layer("now")))).isEqualTo("name / a / b");
    assertThat(shown(read("a.kmz", kmz, layer("Zones"))))
        .isEqualTo("name|folder / a|Now / b|Now / c|Next");
    assertThat(read("a.kmz", kmz, layer("Schools")).shape(0).toText()).isEqualTo("POINT (3 4)");
  }

  @Test
  void foldersOfOneZoneEachAreReadTogether() {
    assertThat(
            shown(
                read("a.kml", kml(folder("Oak", mark("a", AREA)), folder("Elm", mark("b", AREA))))))
        .isEqualTo("name|folder / a|Oak / b|Elm");
  }

  @Test
  void findsTheLayerOfAKmzWhoseMainFileIsAnIndex() {
    byte[] kmz =
        BinaryEncoders.zip(
            Map.of(
                "doc.kml",
                kml(LINK).getBytes(UTF_8),
                "layers/zones.kml",
                kml(mark("a", AREA)).getBytes(UTF_8)));

    assertThat(shown(read("a.kmz", kmz))).isEqualTo("name / a");
  }

  @Test
  void followsNoLink() {
    Folders.write(folder, Map.of("layers/zones.kml", kml(mark("linked", AREA))));
    DataTable partial = read("a.kml", kml(LINK, mark("own", AREA)));

    assertThat(shown(partial)).isEqualTo("name / own");
    assertThat(notes(partial)).containsExactly("links-not-followed");
    assertRefused(
        () -> read("a.kmz", BinaryEncoders.zip(Map.of("doc.kml", kml(LINK).getBytes(UTF_8)))),
        "only a link");
  }

  @Test
  void expandsNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    for (String definition : List.of("SYSTEM '" + other.toUri() + "'", "'text'")) {
      assertRefused(
          () ->
              read(
                  "a.kml",
                  "<!DOCTYPE kml [<!ENTITY x " + definition + ">]>" + kml(mark("&x;", AREA))),
          "not valid KML");
    }
  }

  @Test
  void refusesDeepNestingAndBadCoordinates() {
    assertRefused(() -> read("a.kml", kml(mark("a", "<MultiGeometry>".repeat(100_000)))), "limit");
    assertRefused(
        () -> read("a.kml", kml(mark("a", AREA), mark("b", POINT.replace("3,4,0", "3,5,4,5")))),
        "placemark 2",
        "longitude,latitude");
  }
}
