package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.plumbline.Plumbline;
import org.plumbline.audit.adoptable.Limits;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.common.Displacement;
import org.plumbline.criteria.spatial.SpatialCriterion;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.search.Search;
import org.plumbline.work.Workers;

/**
 * Races the search against the greedy method on Colorado's schools. The search may move a quarter
 * of the schools that the greedy method does, and its effort is doubled until it does as well.
 */
final class SpatialBenchmark {
  private static final double LEAST_EFFORT = 1.0 / 2048;
  private static final int REPEATS = 15;

  private final PlanContext context;
  private final CriterionEvaluator evaluator;

  private SpatialBenchmark(PlanContext context, Workers workers) {
    this.context = context;
    evaluator = new SpatialCriterion().evaluator(context, workers);
  }

  static void report(Path realStudies) {
    Study study = Plumbline.read(realStudies.resolve(Trial.COLORADO));
    try (Workers workers = Workers.quiet()) {
      new SpatialBenchmark(new PlanContext(study, study.audited()), workers).run();
    }
  }

  private void run() {
    Supplier<Assignment> greedy =
        () -> (Assignment) ((ComputedPlan) evaluator.yardsticks().get(0)).allocation();
    Assignment rival = greedy.get();
    Limits limits = new Limits(context).moving(Displacement.of(context, rival).unitShare() / 4);
    Search search = new Search(limits.problem(), evaluator.goal().orElseThrow());
    double effort = LEAST_EFFORT;
    while (effort < 1 && search.run(1, effort).orElseThrow().cost() > examine(rival).index()) {
      effort *= 2;
    }
    double enough = effort;

    Markdown.table("Method", "Index", "Index with self", "Schools moved", "Processor time");
    print("Greedy method", greedy, REPEATS);
    print(
        "Search, least effort that matches it",
        () -> search.run(1, enough).orElseThrow().plan(),
        REPEATS);
    print("Search, one run at default effort", () -> search.run(1, 1).orElseThrow().plan(), 1);
  }

  private void print(String method, Supplier<Assignment> solve, int repeats) {
    Assignment plan = solve.get();
    double fastest = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < repeats; repeat++) {
      double start = CpuClock.secondsOfThisThread();
      plan = solve.get();
      fastest = Math.min(fastest, CpuClock.secondsOfThisThread() - start);
    }
    SpatialFinding finding = examine(plan);
    Markdown.line(
        "| %s | %.3f | %.3f | %.1f%% | %,.0f ms |",
        method,
        finding.index(),
        finding.indexWithSelf(),
        100 * Displacement.of(context, plan).unitShare(),
        1000 * fastest);
  }

  private SpatialFinding examine(Assignment plan) {
    return (SpatialFinding) evaluator.evaluate(plan);
  }
}
