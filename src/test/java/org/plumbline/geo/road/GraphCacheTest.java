package org.plumbline.geo.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.geo.road.Streets.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphCacheTest {
  private final Streets streets = new Streets().grid(0, 3);

  @TempDir Path folder;

  private double trip(Streets roads) throws IOException {
    return trip(roads.network(folder, TravelMode.CAR));
  }

  private static double trip(RoadNetwork roads) {
    return new RoadTravel(roads, List.of(at(0.3, 0.1)), Streets.sites(List.of(at(3, 2.6))))
        .cost(0, 0);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private List<Path> graphs() throws IOException {
    return list(folder.resolve("cache/roads"));
  }

  @Test
  void secondReadingComesFromTheCache() throws IOException {
    double fresh = trip(streets);
    Path emptied = Files.writeString(folder.resolve("streets.osm"), "<osm/>");

    String hash = graphs().get(0).getFileName().toString();
    assertThat(trip(RoadNetwork.read(emptied, hash, TravelMode.CAR, folder.resolve("cache"))))
        .isEqualTo(fresh);
  }

  @Test
  void damageToAnyFileIsMended() throws IOException {
    double fresh = trip(streets);
    List<Path> files = list(graphs().get(0));

    assertThat(files).hasSizeGreaterThan(3);
    for (Path file : files) {
      byte[] damaged = Files.readAllBytes(file);
      damaged[Math.min(110, damaged.length - 1)] ^= 0x55;
      Files.write(file, damaged);
      assertThat(trip(streets)).isEqualTo(fresh);
      assertThat(Files.readAllBytes(file)).isNotEqualTo(damaged);
    }
  }

  @Test
  void changedRoadsAreReadAgainAndOldGraphsGo() throws IOException {
    double before = trip(streets);
    for (int old = 0; old < 10; old++) {
      Files.createDirectory(folder.resolve("cache/roads/draft" + old))
          .toFile()
          .setLastModified(old);
    }

    assertThat(trip(streets.way("highway=residential", 1, 0, 3, 2))).isLessThan(before);
    assertThat(graphs()).hasSize(8);
  }

  @Test
  void cacheThatCannotBeWrittenChangesNothing() throws IOException {
    Files.writeString(folder.resolve("cache"), "a file where a folder should be");
    double uncached = trip(streets);

    assertThat(list(folder)).hasSize(2);
    Files.delete(folder.resolve("cache"));
    assertThat(trip(streets)).isEqualTo(uncached);
  }
}
