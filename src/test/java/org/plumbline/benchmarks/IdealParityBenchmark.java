package org.plumbline.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.parity.IdealParityDetails;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.criteria.parity.SyntheticRegion;
import org.plumbline.model.PlanContext;
import org.plumbline.work.Workers;

/**
 * Times {@code ideal-parity} against HiGHS on the whole linear program, in processor time, and
 * gives the paper's stochastic method as long as ours took.
 *
 * <p>Ours is timed from a cold start to the finished plan. HiGHS is not charged for building its
 * model, nor the stochastic method for trying several step sizes.
 */
final class IdealParityBenchmark {
  private static final int UNITS = 10_000;
  private static final int SITES = 78;
  private static final int GROUPS = 7;
  private static final double[] STEPS = {100, 300, 1000, 3000, 10_000};

  private IdealParityBenchmark() {}

  static void report() {
    PlanContext context = SyntheticRegion.of(UNITS, SITES, GROUPS, new Random(1)).context();
    ParityInstance instance = ParityInstance.of(context);

    double start = CpuClock.seconds();
    ComputedPlan plan = idealParity(context);
    double ours = CpuClock.seconds() - start;
    double optimum = ((IdealParityDetails) plan.details().orElseThrow()).meanCost();
    Markdown.line("%n%,d units × %d sites × %d groups:", UNITS, SITES, GROUPS);
    Markdown.table("Method", "Processor time", "Result");
    Markdown.line(
        "| Plumbline | %.1f s | %.6f km, with a proven bound of %.6f |",
        ours, optimum, plan.bound().orElseThrow().value());

    StochasticBaseline.Result stochastic =
        Arrays.stream(STEPS)
            .mapToObj(step -> new StochasticBaseline(instance).run(step, ours))
            .max(Comparator.comparingDouble(StochasticBaseline.Result::bound))
            .orElseThrow();
    Markdown.line(
        "| The paper's stochastic method, best of %d step sizes | %.1f s | A bound %.2f%% short, and %.1f%% of people off target |",
        STEPS.length, ours, 100 * (1 - stochastic.bound() / optimum), 100 * stochastic.offTarget());

    HighsBaseline highs = new HighsBaseline(instance);
    start = CpuClock.seconds();
    double theirOptimum = highs.leastMeanCost();
    double theirs = CpuClock.seconds() - start;
    Markdown.line(
        "| HiGHS, interior point, presolve off | %.1f s | %.6f km, in %.0f times as long |",
        theirs, theirOptimum, theirs / ours);
    assertThat(optimum).isCloseTo(theirOptimum, within(1e-6 * theirOptimum));
  }

  private static ComputedPlan idealParity(PlanContext context) {
    try (Workers workers = Workers.quiet()) {
      return (ComputedPlan) new ParityCriterion().evaluator(context, workers).yardsticks().get(0);
    }
  }
}
