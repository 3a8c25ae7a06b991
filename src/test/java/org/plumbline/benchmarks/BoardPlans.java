package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.plumbline.Plumbline;
import org.plumbline.audit.adoptable.SeatsPlan;
import org.plumbline.audit.board.BurdenDetails;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.measures.PlanMeasurer;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** What the plans for school boards reach on the real studies. Nothing here is timed. */
final class BoardPlans {
  private static final int SEEDS = 5;
  private static final String HEARING = "chicago-2013/hearing.yaml";

  private BoardPlans() {}

  static void report(Path realStudies) {
    Markdown.table("Study", "Plan", "Figure", "With seed 1", "Five seeds");
    printRow(
        realStudies,
        "baltimore-2015",
        SeatsPlan::compute,
        "overflow",
        (context, plan) ->
            PlanMeasurer.measure(context, plan.allocation()).overflow().orElseThrow());
    printRow(
        realStudies,
        HEARING,
        BurdenPlan::compute,
        "hardest-hit share moved",
        (context, plan) -> plan.details(BurdenDetails.class).orElseThrow().moved());
    printRow(
        realStudies,
        HEARING,
        (context, workers) -> PairingPlan.compute(context),
        "parity gap",
        BoardPlans::parityGap);
  }

  private static double parityGap(PlanContext context, ComputedPlan plan) {
    try (Workers workers = Workers.quiet()) {
      return Trial.headline(
          new ParityCriterion().evaluator(context, workers).evaluate(plan.allocation()));
    }
  }

  private static void printRow(
      Path realStudies,
      String file,
      BiFunction<PlanContext, Workers, Optional<PlanAttempt>> compute,
      String name,
      ToDoubleBiFunction<PlanContext, ComputedPlan> figure) {
    double[] reached = new double[SEEDS];
    String id = "";
    for (int seed = 1; seed <= SEEDS; seed++) {
      Study study = Plumbline.read(realStudies.resolve(file), "alternatives.seed=" + seed);
      PlanContext context = new PlanContext(study, study.audited());
      ComputedPlan plan =
          (ComputedPlan)
              Workers.onAllCores(workers -> compute.apply(context, workers)).orElseThrow();
      reached[seed - 1] = figure.applyAsDouble(context, plan);
      id = plan.id();
    }
    var range = Arrays.stream(reached).summaryStatistics();
    Markdown.line(
        "| %s | `%s` | %s | %.5f | %.5f to %.5f |",
        file, id, name, reached[0], range.getMin(), range.getMax());
  }
}
