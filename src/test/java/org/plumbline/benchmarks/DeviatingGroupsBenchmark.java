package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.model.Frame;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.study.StudyReader;
import org.plumbline.work.Workers;

/** Measures how strong, how steady and how quick the search for deviating groups is. */
public final class DeviatingGroupsBenchmark {
  private static final int SEEDS = 5;

  private DeviatingGroupsBenchmark() {}

  /**
   * Takes the folder of the real studies and, if not five, how many seeds. Prints a Markdown table.
   */
  public static void main(String[] args) {
    int seeds = args.length > 1 ? Integer.parseInt(args[1]) : SEEDS;
    Map<String, DoubleSummaryStatistics> strengths = new LinkedHashMap<>();
    DoubleSummaryStatistics secondsPerPlan = new DoubleSummaryStatistics();
    try (Workers workers = Workers.quiet()) {
      for (int seed = 1; seed <= seeds; seed++) {
        Study study =
            StudyReader.read(
                Path.of(args[0], "north-carolina"), List.of("alternatives.seed=" + seed), workers);
        Duration before = processorTime();
        audit(study, workers, strengths);
        secondsPerPlan.accept(
            processorTime().minus(before).toMillis() / 1e3 / study.plans().size());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| North Carolina plan | Side | Lowest strength of %d seeds | Mean | Highest |%n",
        seeds);
    System.out.println("|---|---|--:|--:|--:|");
    strengths.forEach(
        (row, found) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.4f | %.4f | %.4f |%n",
                row,
                found.getMin(),
                found.getAverage(),
                found.getMax()));
    System.out.printf(
        Locale.ROOT, "%nProcessor time: %.1f s a plan.%n", secondsPerPlan.getAverage());
  }

  private static void audit(
      Study study, Workers workers, Map<String, DoubleSummaryStatistics> strengths) {
    LocalCriterion criterion = new LocalCriterion();
    for (Plan plan : study.plans()) {
      LocalFinding finding =
          (LocalFinding) criterion.examiner(new Frame(study, plan), workers).finding();
      finding
          .strengthBySide()
          .forEach(
              (side, strength) ->
                  strengths
                      .computeIfAbsent(
                          plan.id() + " | " + side, row -> new DoubleSummaryStatistics())
                      .accept(strength));
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
