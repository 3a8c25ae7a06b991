package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.testing.RealStudies;

/** Runs the benchmarks named on the command line, or all of them. */
public final class Benchmarks {
  @FunctionalInterface
  private interface Benchmark {
    void run() throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] names) throws Exception {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("runs", () -> WholeRuns.report(realStudies()));
    all.put("scaling", Scaling::report);
    all.put("state", WholeRuns::reportState);
    all.put("ideal-parity", IdealParityBenchmark::report);
    all.put("spatial", () -> SpatialBenchmark.report(realStudies()));
    all.put("recom", () -> RecomBenchmark.report(realStudies()));
    all.put("location-join", LocationJoinBenchmark::report);
    all.put("cholesky", CholeskyBenchmark::report);
    all.put("groups", () -> DeviatingGroupsBenchmark.report(realStudies()));
    all.put(
        "search",
        () -> {
          SearchQuality.report(realStudies());
          BoardPlans.report(realStudies());
          FundingGains.report(realStudies());
        });
    if (!all.keySet().containsAll(List.of(names))) {
      System.err.println("Choose from: " + String.join(" ", all.keySet()));
      System.exit(2);
    }
    System.out.printf(
        "%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
    for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
      System.out.printf("%n## %s%n", name);
      all.get(name).run();
    }
  }

  private static Path realStudies() {
    String folder = System.getenv(RealStudies.VARIABLE);
    if (folder == null) {
      System.err.println("Set " + RealStudies.VARIABLE + " to the folder of the real studies.");
      System.exit(2);
    }
    return Path.of(folder).toAbsolutePath();
  }
}
