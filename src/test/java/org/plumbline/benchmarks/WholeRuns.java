package org.plumbline.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.plumbline.testing.Shell;

/** Times {@code ./plumbline audit} as a whole process, start-up and report included. */
final class WholeRuns {
  private static final int REPEATS = 5;

  private WholeRuns() {}

  static void report(Path realStudies) throws Exception {
    Path chicago = realStudies.resolve("chicago-2013");
    header();
    time("Riverton, everything", REPEATS, "", Path.of("inputs/riverton"), "all");
    time("Chicago, `--alternatives none`", REPEATS, "", chicago, "none");
    Path index = time("Chicago, everything", REPEATS, "", chicago, "all");
    time("North Carolina, everything", 1, "", realStudies.resolve("north-carolina"), "all");
    MapBenchmark.report(index);
  }

  static void reportState() throws Exception {
    header();
    Path index =
        time(
            "250,000 blocks, 300 schools, everything, `-Xmx4g`",
            1,
            "-Xmx4g",
            Scratch.town(250_000, 300),
            "all");
    MapBenchmark.report(index);
  }

  private static void header() {
    Markdown.table("Audit", "Median", "Range", "`index.html`");
  }

  private static Path time(
      String label, int repeats, String javaOptions, Path study, String alternatives)
      throws Exception {
    Path out = Scratch.folder("report-" + study.getFileName());
    double[] seconds = new double[repeats];
    for (int run = 0; run < repeats; run++) {
      long start = System.nanoTime();
      Shell.run(
              Path.of("."),
              Map.of("PLUMBLINE_OPTS", javaOptions),
              "./plumbline",
              "audit",
              study,
              "--alternatives",
              alternatives,
              "--out",
              out)
          .expect(0);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    Path index = out.resolve("index.html");
    Markdown.line(
        "| %s | %.1f s | %.1f to %.1f s | %.1f MB |",
        label, seconds[repeats / 2], seconds[0], seconds[repeats - 1], Files.size(index) / 1e6);
    return index;
  }
}
