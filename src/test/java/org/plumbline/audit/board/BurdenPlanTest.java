package org.plumbline.audit.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class BurdenPlanTest {
  private static final int[] BASELINE = {0, 0, 1, 1, 2, 2, 3, 3};

  /** Four schools along a road, of which the plan closes the second. */
  private static TestStudy closingOne(double[] first, double[] second) {
    return TestStudy.assigning(0, 0, 0, 2, 2, 2, 3, 3)
        .earlierPlan("today", BASELINE)
        .corridor(false)
        .group("A", first)
        .group("B", second);
  }

  private static double hardestHit(Study study, Assignment plan) {
    Counts groups = study.units().groups();
    return IntStream.range(0, 2)
        .mapToDouble(
            group ->
                plan.placed()
                        .filter(unit -> plan.district(unit) != BASELINE[unit])
                        .mapToDouble(unit -> groups.at(unit, group))
                        .sum()
                    / plan.placed().mapToDouble(unit -> groups.at(unit, group)).sum())
        .max()
        .orElseThrow();
  }

  /** Connected zones on a road are runs, so three cuts and three schools make every plan. */
  private static Stream<Assignment> everyPlanOfThreeSchools() {
    List<Assignment> plans = new ArrayList<>();
    for (int code = 0; code < 64 * 64; code++) {
      int[] sites = {code & 3, code >> 2 & 3, code >> 4 & 3};
      int first = code >> 6 & 7;
      int second = code >> 9;
      plans.add(
          new Assignment(
              IntStream.range(0, 8)
                  .map(unit -> sites[unit < first ? 0 : unit < second ? 1 : 2])
                  .toArray()));
    }
    return plans.stream().distinct();
  }

  @Test
  void matchesBruteForce() {
    int closedAnother = 0;
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed * 7919L);
      PlanContext context =
          closingOne(
                  random.ints(8, 3, 40).asDoubleStream().toArray(),
                  random.ints(8, 3, 40).asDoubleStream().toArray())
              .capacities(random.ints(4, 130, 150).asDoubleStream().toArray())
              .with(Leeway.moving(0.1).closable(0, 2, 3).effort(0.3))
              .context();
      BurdenLimitCheck check = new BurdenLimitCheck(context);
      double least =
          everyPlanOfThreeSchools()
              .filter(plan -> check.breaches(plan).isEmpty())
              .mapToDouble(plan -> hardestHit(context.study(), plan))
              .min()
              .orElseThrow();

      PlanAttempt attempt = BurdenPlan.compute(context, Workers.quiet()).orElseThrow();

      Assignment plan =
          attempt instanceof ComputedPlan found
              ? (Assignment) found.allocation()
              : context.assignment();
      assertThat(hardestHit(context.study(), plan))
          .as("seed %d", seed)
          .isCloseTo(least, within(1e-12));
      closedAnother += check.closed(plan).equals(Set.of(1)) ? 0 : 1;
    }
    assertThat(closedAnother).isBetween(2, 13);
  }

  private static TestStudy fallingOnA() {
    return closingOne(
        new double[] {5, 5, 20, 20, 5, 5, 5, 5}, new double[] {15, 15, 0, 0, 15, 15, 15, 15});
  }

  @Test
  void namesWhatItClosesInsteadAndIsJudgedOnItsOwnSchools() {
    Study study =
        fallingOnA()
            .values(10, 20, 30, 40)
            .with(Leeway.moving(0.1).closable(3).effort(0.1))
            .build();

    PlanAudit plan =
        Plumbline.audit(study, new Scope(Set.of("envy"), false, true))
            .plan(BurdenPlan.ID)
            .orElseThrow();

    BurdenDetails details =
        plan.computed().orElseThrow().details(BurdenDetails.class).orElseThrow();
    assertThat(details.keptOpen()).containsExactly(study.sites().get(1).id());
    assertThat(details.closedInstead()).containsExactly(study.sites().get(3).id());
    assertThat(List.of(details.auditedGroup(), details.group())).containsExactly("A", "B");
    assertThat(details.moved()).isCloseTo(30 / 90.0, within(1e-12));
    assertThat(plan.finding(EnvyFinding.class).orElseThrow().aboveSeats()).isZero();
  }

  @Test
  void closesNoOtherSchoolUnlessItIsClosableAndAsLarge() {
    assertThat(BurdenPlan.compute(fallingOnA().context(), Workers.quiet()))
        .get()
        .isInstanceOf(Omission.class);
    assertThat(
            BurdenPlan.compute(
                fallingOnA()
                    .capacities(99, 99, 99, 98)
                    .with(Leeway.moving(0.1).closable(3))
                    .context(),
                Workers.quiet()))
        .get()
        .isInstanceOf(Omission.class);
  }
}
