package org.plumbline.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.model.Assignment;
import org.plumbline.model.Location;

class GeneratorTest {
  @Test
  void theSamplesAreExactlyWhatItWrites(@TempDir Path fresh) throws IOException {
    Generator.writeSamples(fresh);
    for (String study : List.of("riverton", "tamarack-county", "westmere")) {
      Path committed = Path.of("inputs", study);
      assertThat(committed.toFile().list())
          .containsExactlyInAnyOrder(fresh.resolve(study).toFile().list());
      for (String file : committed.toFile().list()) {
        assertThat(Files.mismatch(committed.resolve(file), fresh.resolve(study).resolve(file)))
            .as(
                "first byte of %s/%s that differs; inputs/README.md says how to rewrite it",
                committed, file)
            .isEqualTo(-1);
      }
    }
  }

  @Test
  void blocksTileTheLandAndZonesAreConnected() {
    for (int seed = 0; seed < 4; seed++) {
      int wanted = 100 + 300 * seed;
      Town town = new Town(wanted, new Random(seed));
      Place place = town.place();
      assertThat(place.size()).isBetween(wanted - 3, wanted);
      Geometry[] blocks =
          IntStream.range(0, place.size())
              .mapToObj(block -> polygon(place.outline(block)))
              .toArray(Geometry[]::new);
      assertThat(blocks).allMatch(Geometry::isValid);
      assertThat(CoverageValidator.isValid(blocks)).isTrue();
      Zoning zoning =
          new Zoning(place, IntStream.range(0, place.size()).mapToDouble(town::children).toArray());
      int[] zoneOf = zoning.grow(zoning.seats(10), Zoning.Friction.NONE, 5);
      assertThat(Arrays.stream(zoneOf).distinct()).hasSize(10);
      assertThat(place.neighbours().pieces(new Assignment(zoneOf))).hasSize(10);
    }
  }

  @Test
  void noTwoPlacesShareAName() {
    assertThat(PlaceNames.draw(PlaceNames.MOST, new Random(1))).doesNotHaveDuplicates();
  }

  private static Geometry polygon(List<Location> ring) {
    return new GeometryFactory()
        .createPolygon(
            ring.stream()
                .map(point -> new Coordinate(point.lon(), point.lat()))
                .toArray(Coordinate[]::new));
  }
}
