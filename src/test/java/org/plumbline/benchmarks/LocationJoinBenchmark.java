package org.plumbline.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.Plumbline;
import org.plumbline.model.Units;

/** Reads a study that counts a roster of a million people onto 20,000 units. */
final class LocationJoinBenchmark {
  private static final int PEOPLE = 1_000_000;
  private static final int COLUMNS = 200;
  private static final int ROWS = 100;
  private static final double SIDE = 0.005;

  private LocationJoinBenchmark() {}

  static void report() throws IOException {
    Path folder = Files.createDirectories(Scratch.folder("location-join"));
    writeUnits(folder.resolve("units.geojson"));
    writeRoster(folder.resolve("roster.csv"));
    Files.writeString(
        folder.resolve("audit.yaml"),
        """
        units:
          file: units.geojson
          join: [{file: roster.csv, by: location, count: group}]
          groups: {A: A, B: B, C: C}
        plans: {now: {column: zone}}
        """);
    double start = CpuClock.seconds();
    Units units = Plumbline.read(folder).units();
    double seconds = CpuClock.seconds() - start;
    long heap = HeapWatch.peak(() -> Plumbline.read(folder), seconds);
    Markdown.table("Units", "People counted", "Processor time", "Live heap");
    Markdown.line(
        "| %,d | %,.0f | %.1f s | %.0f MB |",
        units.count(),
        IntStream.range(0, units.count()).mapToDouble(units::people).sum(),
        seconds,
        heap / 1e6);
  }

  /** Parallelograms, since JTS has a shortcut for rectangles. */
  private static void writeUnits(Path file) throws IOException {
    List<String> features = new ArrayList<>();
    for (int unit = 0; unit < COLUMNS * ROWS; unit++) {
      int x = unit % COLUMNS;
      int y = unit / COLUMNS;
      features.add(
          "{\"type\":\"Feature\",\"properties\":{\"id\":%s,\"zone\":%s},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%s],[%s],[%s],[%s],[%3$s]]]}}"
              .formatted(
                  unit,
                  x / 10,
                  lonLat(x, y),
                  lonLat(x + 1, y),
                  lonLat(x + 1, y + 1),
                  lonLat(x, y + 1)));
    }
    Files.writeString(
        file, "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}");
  }

  private static void writeRoster(Path file) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("pupil,lon,lat,group\n");
      for (int person = 0; person < PEOPLE; person++) {
        out.write(
            "p"
                + person
                + ","
                + lonLat(random.nextDouble(COLUMNS), random.nextDouble(ROWS))
                + ","
                + "ABC".charAt(random.nextInt(3))
                + "\n");
      }
    }
  }

  private static String lonLat(double x, double y) {
    return Math.rint((-90 + SIDE * (x + y / 2)) * 1e7) / 1e7
        + ","
        + Math.rint((40 + SIDE * y) * 1e7) / 1e7;
  }
}
