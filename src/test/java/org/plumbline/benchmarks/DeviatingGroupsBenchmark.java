package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.plumbline.Plumbline;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.model.Plan;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Measures how strong, how steady and how quick the search for deviating groups is. */
final class DeviatingGroupsBenchmark {
  private static final int SEEDS = 5;

  private DeviatingGroupsBenchmark() {}

  static void report(Path realStudies) {
    Map<String, DoubleSummaryStatistics> strengths = new LinkedHashMap<>();
    DoubleSummaryStatistics secondsPerPlan = new DoubleSummaryStatistics();
    try (Workers workers = Workers.quiet()) {
      for (int seed = 1; seed <= SEEDS; seed++) {
        Study study =
            Plumbline.read(realStudies.resolve("north-carolina"), "alternatives.seed=" + seed);
        double before = CpuClock.seconds();
        audit(study, workers, strengths);
        secondsPerPlan.accept((CpuClock.seconds() - before) / study.plans().size());
      }
    }
    Markdown.table(
        "North Carolina plan", "Side", "Lowest strength of " + SEEDS + " seeds", "Mean", "Highest");
    strengths.forEach(
        (row, found) ->
            Markdown.line(
                "| %s | %.4f | %.4f | %.4f |",
                row, found.getMin(), found.getAverage(), found.getMax()));
    Markdown.line("%nProcessor time: %.1f s a plan.", secondsPerPlan.getAverage());
  }

  private static void audit(
      Study study, Workers workers, Map<String, DoubleSummaryStatistics> strengths) {
    LocalCriterion criterion = new LocalCriterion();
    for (Plan plan : study.plans()) {
      LocalFinding finding =
          (LocalFinding) criterion.evaluator(new PlanContext(study, plan), workers).finding();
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
}
