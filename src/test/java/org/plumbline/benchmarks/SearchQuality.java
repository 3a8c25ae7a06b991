package org.plumbline.benchmarks;

import static org.plumbline.benchmarks.Trial.COLORADO;
import static org.plumbline.benchmarks.Trial.SPATIAL;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.spatial.SpatialFinding;

/** What the search reaches on the real studies at default settings. Nothing here is timed. */
final class SearchQuality {
  private static final int SEEDS = 5;

  private record Case(
      String title,
      String study,
      String criterion,
      double maxMoved,
      String figure,
      ToDoubleFunction<Finding> value) {
    Case(String title, String study, String criterion, double maxMoved, String figure) {
      this(title, study, criterion, maxMoved, figure, Trial::headline);
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("Colorado schools", COLORADO, SPATIAL, 0.1, "index"),
          new Case(
              "Colorado schools",
              COLORADO,
              SPATIAL,
              0.2,
              "index with self",
              finding -> ((SpatialFinding) finding).indexWithSelf()),
          new Case(
              "California schools", "us-school-funding/california.yaml", SPATIAL, 0.1, "index"),
          new Case("Colorado districts", "colorado-districts", SPATIAL, 0.1, "index"),
          new Case("Chicago", "chicago-2013", "parity", 0.1, "parity gap"),
          new Case("Chicago", "chicago-2013", "proportionality", 0.1, "lowest position"),
          new Case("Chicago", "chicago-2013", "envy", 0.1, "lowest mean"));

  private SearchQuality() {}

  static void report(Path realStudies) {
    Markdown.table("Study", "`max-moved`", "Figure", "From", "To", "Five seeds", "Bound");
    for (Case each : CASES) {
      printRow(each, runSeeds(each, realStudies));
    }
  }

  private static List<Trial> runSeeds(Case each, Path realStudies) {
    return IntStream.rangeClosed(1, SEEDS)
        .mapToObj(
            seed ->
                Trial.run(
                    realStudies.resolve(each.study()),
                    each.criterion(),
                    "alternatives.max-moved=" + each.maxMoved(),
                    "alternatives.seed=" + seed))
        .toList();
  }

  private static void printRow(Case each, List<Trial> trials) {
    double[] reached = trials.stream().map(Trial::after).mapToDouble(each.value()).toArray();
    DoubleSummaryStatistics range = Arrays.stream(reached).summaryStatistics();
    Markdown.line(
        "| %s | %s | %s | %.4f | %.4f | %.4f to %.4f | %s |",
        each.title(),
        each.maxMoved(),
        each.figure(),
        each.value().applyAsDouble(trials.get(0).before()),
        reached[0],
        range.getMin(),
        range.getMax(),
        trials
            .get(0)
            .plan()
            .flatMap(ComputedPlan::bound)
            .map(bound -> String.format(Locale.ROOT, "%.4f", bound.value()))
            .orElse("none"));
  }
}
