package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.plumbline.browser.Browser;

/** Times a report's map in Chromium, without a graphics card, by the page's own clock. */
final class MapBenchmark {
  private static final int RUNS = 5;

  /** Ends with the milliseconds since navigation began, once the map's painting is on screen. */
  private static final String PAINTED =
      """
      const done = arguments[0];
      const stage = document.getElementById("map-stage");
      const look = () => requestAnimationFrame(() => setTimeout(() =>
        stage.getAttribute("aria-busy") === "false" ? done(performance.now()) : look()));
      look();
      """;

  private static final String SWITCH_PLAN =
      """
      const menu = document.getElementById("map-plan");
      menu.selectedIndex = (menu.selectedIndex + 1) % menu.length;
      menu.dispatchEvent(new Event("change"));
      """;

  private static final String ZOOM_IN = "document.getElementById('map-zoom-in').click();";

  private MapBenchmark() {}

  /** Prints medians for one report's {@code index.html}. */
  static void report(Path page) throws IOException {
    Markdown.table(
        "Report", "Page", "Of which map data", "Map usable after", "Switching plans", "Zooming in");
    try (Browser browser = new Browser()) {
      printRow(browser, page.toAbsolutePath());
    }
  }

  private static void printRow(Browser browser, Path page) throws IOException {
    double[] opening = new double[RUNS];
    double[] switching = new double[RUNS];
    double[] zooming = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      browser.open(page.toUri() + "#map");
      opening[run] = seconds(browser.runToEnd(PAINTED));
      switching[run] = secondsFor(browser, SWITCH_PLAN);
      zooming[run] = secondsFor(browser, ZOOM_IN);
    }
    Number data =
        (Number) browser.run("return new Blob([document.getElementById('map-data').text]).size");
    Markdown.line(
        "| %s | %.2f MB | %.2f MB | %.2f s | %.2f s | %.2f s |",
        page.getParent().getFileName(),
        Files.size(page) / 1e6,
        data.doubleValue() / 1e6,
        median(opening),
        median(switching),
        median(zooming));
  }

  private static double secondsFor(Browser browser, String action) {
    String timed =
        "const start = performance.now(); const end = arguments[0]; arguments[0] = now => end(now - start);";
    return seconds(browser.runToEnd(timed + "{" + action + "}" + PAINTED));
  }

  private static double seconds(Object milliseconds) {
    return ((Number) milliseconds).doubleValue() / 1000;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
