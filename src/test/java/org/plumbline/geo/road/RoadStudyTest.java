package org.plumbline.geo.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.geo.road.Streets.STEP_KM;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.Plumbline;
import org.plumbline.format.InputException;
import org.plumbline.model.StraightLineTravel;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Warning;
import org.plumbline.testing.Folders;
import org.plumbline.testing.RealStudies;

class RoadStudyTest {
  private static final String CACHE = "plumbline.cache";

  /** Two towns with a river between them, one step wide, and no bridge. */
  private static final String TOWNS = new Streets().grid(0, 12).grid(13, 12).xml();

  @TempDir Path folder;
  @TempDir Path cache;

  @BeforeEach
  void writeStudy() {
    System.setProperty(CACHE, cache.toString());
    Folders.write(
        folder,
        Map.of(
            "audit.yaml",
            """
            units: {file: homes.csv, population: people}
            sites: {file: schools.csv}
            travel: {roads: towns.osm}
            plans: {nearest: {nearest: true}}
            """,
            "homes.csv",
            """
            id,lon,lat,people
            bank,0.012,0,10
            east,0.020,0,20
            farm,0,-0.008,30
            ranch,0,0.5,40
            """,
            "schools.csv",
            "id,lon,lat\nWest,0.002,0\nEast,0.013,0\n",
            "towns.osm",
            TOWNS));
  }

  @AfterEach
  void restoreCache() {
    System.clearProperty(CACHE);
  }

  @Test
  void reportsFarSnapsAndUnreachablePairs() {
    Map<String, String> warnings =
        Plumbline.read(folder).warnings().stream()
            .collect(Collectors.toMap(Warning::code, warning -> warning.message().text()));

    assertThat(warnings.get("units-far-from-roads"))
        .contains("1 unit", "0.5 km", "30 people", "farm");
    assertThat(warnings.get("units-off-roads")).contains("1 unit", "40 people", "ranch");
    assertThat(warnings.get("unreachable-pairs")).contains("3 pairs", "bank, east, farm");
    assertThat(Folders.read(folder)).hasSize(4);
  }

  @Test
  void nearestSiteIsNearestByRoad() {
    Study study = Plumbline.read(folder);
    int school = study.audited().assignment().district(0);

    assertThat(study.sites().get(school).id()).isEqualTo("West");
    assertThat(study.travel().orElseThrow().cost(0, school))
        .isCloseTo(10 * STEP_KM, within(0.0005));
    assertThat(study.travel().orElseThrow().cost(0, 1 - school)).isInfinite();
  }

  @Test
  void readsGzippedXml() throws IOException {
    Path packed = folder.resolve("towns.osm.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(TOWNS.getBytes(StandardCharsets.UTF_8));
    }

    assertThat(Plumbline.read(folder, "travel.roads=" + packed).audited().assignment().district(0))
        .isEqualTo(Plumbline.read(folder).audited().assignment().district(0));
  }

  @Test
  void badRoadFilesAreExplained() {
    String entity =
        "<!DOCTYPE osm [<!ENTITY x SYSTEM '"
            + folder.resolve("homes.csv").toUri()
            + "'>]><osm>&x;</osm>";
    Map.of(
            "",
            "not OpenStreetMap data",
            "<html>Not found</html>",
            "not OpenStreetMap data",
            "<osm version='0.6'></osm>",
            "holds no roads",
            TOWNS.substring(0, TOWNS.length() * 3 / 4),
            "damaged or cut short",
            entity,
            "DOCTYPE",
            new Streets().grid(5000, 2).xml(),
            "no roads near")
        .forEach(
            (content, reason) -> {
              Folders.write(folder, Map.of("towns.osm", content));
              assertThatThrownBy(() -> Plumbline.read(folder))
                  .isInstanceOf(InputException.class)
                  .hasMessageContaining("travel.roads")
                  .hasMessageContaining(reason);
            });
  }

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void cutOrCorruptedPbfIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(RealStudies.path("porto-alegre/poa_osm.pbf"));
    Random random = new Random(1);
    for (int trial = 0; trial < 4; trial++) {
      int at = 20 + random.nextInt(whole.length >> (6 * (trial / 2)));
      byte[] bytes = Arrays.copyOf(whole, trial % 2 == 0 ? at : whole.length);
      bytes[at - 1] ^= 0x55;
      Path file = Files.write(folder.resolve("bad.pbf"), bytes);

      assertThatThrownBy(() -> Plumbline.read(folder, "travel.roads=" + file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cannot be read as roads");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"foot", "car"})
  void portoAlegreIsPlausibleAgainstStraightLines(String mode) {
    Study study = Plumbline.read(RealStudies.path("porto-alegre"), "travel.mode=" + mode);
    Travel road = study.travel().orElseThrow();
    Travel crow = new StraightLineTravel(study.geography().points().orElseThrow(), study.sites());
    double[] detours =
        IntStream.range(0, study.units().count())
            .boxed()
            .flatMapToDouble(
                unit ->
                    Arrays.stream(crow.sitesWithin(unit, 3))
                        .filter(site -> crow.cost(unit, site) > 0.1)
                        .mapToDouble(site -> road.cost(unit, site) / crow.cost(unit, site)))
            .sorted()
            .toArray();
    assertThat(detours[0]).isGreaterThan(0.999);
    assertThat(detours[detours.length / 2]).isBetween(1.2, 1.6);
    assertThat(detours[detours.length * 95 / 100]).isLessThan(3);
    assertThat(study.backdrop().features())
        .extracting(Geometry::getUserData)
        .contains("Avenida Ipiranga");
  }
}
