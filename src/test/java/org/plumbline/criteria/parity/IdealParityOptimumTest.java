package org.plumbline.criteria.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.SplitAssignment;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

/** Holds {@code ideal-parity} to the simplex method on the whole linear program. */
class IdealParityOptimumTest {
  private static final int TRIALS = 100;
  private static final List<Settings.Coalition> MERGED =
      List.of(
          new Settings.Coalition("ends", List.of(0, 2)),
          new Settings.Coalition("middle", List.of(1)));

  /** Returns whether there is a plan. */
  private static boolean agreesWithWholeProgram(PlanContext context) {
    FullParityProgram whole = new FullParityProgram(context);
    Optional<Double> optimum = whole.optimum();
    PlanAttempt attempt = new ParityEvaluator(context, Workers.quiet()).yardsticks().get(0);
    if (optimum.isEmpty()) {
      assertThat(attempt).isInstanceOf(Omission.class);
      assertThat(((Omission) attempt).reason().key()).isNotEqualTo("parity.ideal.unfinished");
      return false;
    }
    assertThat(attempt).isInstanceOf(ComputedPlan.class);
    ComputedPlan plan = (ComputedPlan) attempt;
    double least = optimum.get();
    assertThat(whole.check((SplitAssignment) plan.allocation()))
        .isCloseTo(least, within(2e-6 * least + 1e-9));
    assertThat(plan.bound().orElseThrow().value())
        .isBetween(least * (1 - 2e-6) - 1e-9, least * (1 + 1e-7) + 1e-9);
    assertThat(plan.caveats()).isEmpty();
    return true;
  }

  @ParameterizedTest
  @EnumSource(Settings.Sizes.class)
  void reachesTheOptimumOrProvesThereIsNone(Settings.Sizes sizes) {
    int feasible = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      feasible += agreesWithWholeProgram(awkward(sizes, new Random(7919L * trial))) ? 1 : 0;
    }
    assertThat(feasible).isBetween(TRIALS / 2, TRIALS - 5);
  }

  /** Large enough to be sampled, and for most routes to be dropped. */
  @ParameterizedTest
  @EnumSource(Settings.Sizes.class)
  void reachesTheOptimumOnAMap(Settings.Sizes sizes) {
    Random random = new Random(sizes.name().length());
    for (boolean squared : List.of(false, true)) {
      TestStudy study =
          SyntheticRegion.of(500, 8, squared ? 7 : 3, random)
              .capacities(random.doubles(8, 0, 20_000).toArray());
      assertThat(
              agreesWithWholeProgram(
                  study.with(new Settings.Parity(0.1, sizes, squared, List.of())).context()))
          .isTrue();
    }
  }

  /**
   * Small studies with ties, missing routes, empty and unassigned units, unused sites, people in no
   * group, and sizes that differ a thousandfold.
   */
  static PlanContext awkward(Settings.Sizes sizes, Random random) {
    int sites = 1 + random.nextInt(7);
    int units = 3 + random.nextInt(random.nextBoolean() ? 10 : 150);
    double missing = random.nextBoolean() ? 0 : 0.8 * random.nextDouble();
    boolean tied = random.nextInt(3) == 0;
    double unevenness = random.nextInt(3);
    int[] plan =
        IntStream.range(0, units)
            .map(unit -> unit < 3 ? unit % sites : random.nextInt(sites + 1) - 1)
            .toArray();
    double[][] costs = new double[units][sites];
    double[][] members = new double[3][units];
    double[] people = new double[units];
    for (int unit = 0; unit < units; unit++) {
      int own = plan[unit];
      Arrays.setAll(
          costs[unit],
          site ->
              site != own && random.nextDouble() < missing
                  ? Double.POSITIVE_INFINITY
                  : tied ? random.nextInt(3) : 10 * random.nextDouble());
      double scale = Math.exp(unevenness * random.nextGaussian());
      for (int group = 0; group < 3; group++) {
        members[group][unit] =
            group == unit || random.nextInt(group + 2) == 0
                ? Math.ceil(10 * scale * random.nextDouble())
                : 0;
        people[unit] += members[group][unit];
      }
      people[unit] *= random.nextInt(4) == 0 ? 0.5 + random.nextDouble() : 1;
    }
    TestStudy study =
        TestStudy.assigning(plan)
            .people(people)
            .travel(costs)
            .capacities(random.doubles(sites, 0, 20.0 * units / sites).toArray())
            .with(
                new Settings.Parity(
                    0.1,
                    sizes,
                    random.nextInt(4) == 0,
                    random.nextInt(4) == 0 ? MERGED : List.of()));
    IntStream.range(0, 3).forEach(group -> study.group("g" + group, members[group]));
    return (random.nextBoolean() ? study.unusedSitesOpen() : study).context();
  }
}
