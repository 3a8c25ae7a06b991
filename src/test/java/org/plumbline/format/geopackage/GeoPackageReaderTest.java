package org.plumbline.format.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.GeoPackage;
import org.plumbline.format.Layer;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.table.DataTable;

class GeoPackageReaderTest extends ReaderFixture {
  private static final Layer ONE =
      new Layer(List.of("id"), List.of(List.of("a")), List.of(Layer.box(0, 0, 1)));

  /** Big-endian words: a type starts a shape, an int is a count, and a double a coordinate. */
  private enum Type {
    ISO_POINT_ZM(3001),
    LINE(2),
    ARC(8),
    COMPOUND(9),
    CURVE_POLYGON(10),
    MULTI_SURFACE(12),
    COLLECTION(7);

    final int code;

    Type(int code) {
      this.code = code;
    }
  }

  private Geometry shape(Object... words) {
    ByteBuffer wkb = ByteBuffer.allocate(8 * words.length);
    for (Object word : words) {
      if (word instanceof Type type) {
        wkb.put((byte) 0).putInt(type.code);
      } else if (word instanceof Integer count) {
        wkb.putInt(count);
      } else {
        wkb.putDouble((Double) word);
      }
    }
    String blob = GeoPackage.blob(Arrays.copyOf(wkb.array(), wkb.position()), false);
    return read(
            "a.gpkg",
            new GeoPackage()
                .features("a", "id")
                .sql("INSERT INTO a VALUES (" + blob + ", 1)")
                .bytes())
        .shape(0);
  }

  @Test
  void keepsNumbersExactAndLeavesNothingBesideTheFile() {
    GeoPackage file =
        new GeoPackage()
            .features("a", "id, share, note")
            .sql("INSERT INTO a VALUES (NULL, 170310101001000, 1.234, NULL)");
    DataTable table = read("a.gpkg", file.bytes());

    assertThat(shown(table)).isEqualTo("id|share|note / 170310101001000|1.234|");
    assertThat(table.columns().get(1).isStoredAsNumber(0)).isTrue();
    assertThat(table.crs()).contains("epsg:4326");
    assertThat(folder.toFile().list()).containsExactly("a.gpkg");
  }

  @Test
  void takesTheDefinitionOfASystemWithNoCode() {
    GeoPackage file =
        new GeoPackage()
            .layer("a", ONE)
            .sql("UPDATE gpkg_spatial_ref_sys SET organization = 'NONE'");

    assertThat(read("a.gpkg", file.bytes()).crs()).isEmpty();
    assertThat(
            read(
                    "a.gpkg",
                    file.sql("UPDATE gpkg_spatial_ref_sys SET definition = 'PROJCS[x]'").bytes())
                .crs())
        .contains("PROJCS[x]");
  }

  @Test
  void severalLayersNeedAChoice() {
    byte[] file =
        new GeoPackage()
            .layer("zones \"old\"", ONE)
            .layer("blocks", Layer.random(1))
            .layer("layer_styles", ONE)
            .bytes();

    assertRefused(() -> read("a.gpkg", file), "several layers", "blocks, zones \"old\".");
    assertThat(shown(read("a.gpkg", file, layer("Zones \"old\"")))).isEqualTo("id / a");
  }

  @Test
  void dropsHeightsAndFlattensCurves() {
    assertThat(shape(Type.ISO_POINT_ZM, 1.0, 2.0, 3.0, 4.0).toText()).isEqualTo("POINT (1 2)");
    for (double bulge : new double[] {1, -1}) {
      Geometry half =
          shape(
              Type.MULTI_SURFACE,
              1,
              Type.CURVE_POLYGON,
              1,
              Type.COMPOUND,
              2,
              Type.ARC,
              3,
              -1.0,
              0.0,
              0.0,
              bulge,
              1.0,
              0.0,
              Type.LINE,
              2,
              1.0,
              0.0,
              -1.0,
              0.0);
      assertThat(half.getArea()).isCloseTo(Math.PI / 2, within(0.001));
      assertThat(half.getCentroid().getY()).isCloseTo(bulge * 4 / (3 * Math.PI), within(0.001));
    }
    assertThat(shape(Type.CURVE_POLYGON, 1, Type.ARC, 3, 0.0, 0.0, 2.0, 0.0, 0.0, 0.0).getArea())
        .isCloseTo(Math.PI, within(0.001));
  }

  @Test
  void refusesShapesThatClaimTooMuch() {
    Object[] nested =
        Stream.generate(() -> List.of(Type.COLLECTION, 1))
            .limit(5000)
            .flatMap(List::stream)
            .toArray();

    assertRefused(() -> shape(Type.LINE, Integer.MAX_VALUE, 0.0, 0.0), "feature 1", "ends early");
    assertRefused(() -> shape(nested), "nesting");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n", "max(n)", "zeroblob(2000)"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void refusesAViewThatNeverEnds(String column) {
    GeoPackage file =
        new GeoPackage()
            .sql(
                "CREATE VIEW a AS WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c) SELECT "
                    + column
                    + " FROM c")
            .sql("INSERT INTO gpkg_contents VALUES ('a', 'attributes')");

    assertRefused(() -> read("a.gpkg", file.bytes()), "over the limit", "view");
  }

  @Test
  void refusesAFileCutShort() {
    byte[] whole = new GeoPackage().layer("a", Layer.random(3)).bytes();
    for (int length = 0; length < whole.length; length += 97) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> read("a.gpkg", cut), "a.gpkg");
    }
  }

  @Test
  void refusesAFileWithChangesInItsJournal() throws IOException {
    Files.writeString(folder.resolve("a.gpkg-wal"), "changes");

    assertRefused(
        () -> read("a.gpkg", new GeoPackage().layer("a", ONE).bytes()), "a.gpkg-wal", "close");
  }

  @Test
  void theTextOfASystemComesBeforeItsCode() {
    GeoPackage file =
        new GeoPackage()
            .layer("a", Layer.random(1))
            .sql("UPDATE gpkg_spatial_ref_sys SET definition = 'PROJCS[x]'");
    assertThat(read("a.gpkg", file.bytes()).crs())
        .contains("PROJCS[x,AUTHORITY[\"epsg\",\"4326\"]]");
  }

  @Test
  void aFailureToLoadSqliteIsNotBlamedOnTheFile() {
    assertRefused(
        () ->
            SqliteLibrary.load(
                "a.gpkg",
                () -> {
                  throw new UnsatisfiedLinkError();
                }),
        "cannot be loaded on this machine",
        "org.sqlite.tmpdir");
  }
}
