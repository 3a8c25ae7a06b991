package org.plumbline.criteria.local.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class IdealPartitionTest {
  private static final Workers WORKERS = Workers.quiet();
  private static final long PLENTY = 100_000_000;

  private static PlanAttempt ideal(TestStudy study) {
    return new LocalCriterion().evaluator(study.context(), WORKERS).yardsticks().get(0);
  }

  private static PlanAttempt ideal(SmallCorridor corridor) {
    return ideal(corridor.study(new int[corridor.length()]));
  }

  private static int[] planOf(PlanAttempt attempt) {
    return ((Assignment) ((ComputedPlan) attempt).allocation()).toArray();
  }

  /** Returns whether a balanced partition exists but none is fair. */
  private static boolean assertLeastBetaIsThatOfBruteForce(SmallCorridor corridor) {
    OptionalDouble expected = corridor.leastBeta();
    Optional<List<Integer>> uniform = EvenCuts.uniform(corridor.intervals());
    assertThat(uniform.isPresent()).isEqualTo(expected.isPresent());
    if (uniform.isEmpty()) {
      return false;
    }
    LeastBeta least = LeastBeta.from(corridor.intervals(), uniform.get(), PLENTY);
    int[] plan = corridor.planOf(least.cuts());
    double wanted = Math.max(corridor.beta, expected.getAsDouble());
    assertThat(corridor.isBalanced(plan)).isTrue();
    assertThat(Math.max(corridor.beta, corridor.betaOf(plan))).isCloseTo(wanted, within(1e-9));
    assertThat(least.proved()).isCloseTo(wanted, within(1e-9));
    return wanted > corridor.beta;
  }

  @Test
  void agreesWithBruteForceOverAllPartitionsOfWeightedUnits() {
    Random random = new Random(2);
    int withoutFairPartition = 0;
    for (int trial = 0; trial < 1500; trial++) {
      withoutFairPartition +=
          assertLeastBetaIsThatOfBruteForce(SmallCorridor.random(random)) ? 1 : 0;
    }
    assertThat(withoutFairPartition).isGreaterThan(30);
  }

  @Test
  void agreesWithBruteForceOnRunsOfSinglePeople() {
    Random random = new Random(3);
    int withoutFairPartition = 0;
    for (int trial = 0; trial < 100; trial++) {
      int[] runs = random.ints(4 + random.nextInt(2), 4, 7).toArray();
      double epsilon = random.nextInt(5) / 8.0;
      SmallCorridor corridor = SmallCorridor.ofRuns(random.nextBoolean(), 8, epsilon, 0.5, runs);
      withoutFairPartition += assertLeastBetaIsThatOfBruteForce(corridor) ? 1 : 0;
    }
    assertThat(withoutFairPartition).isGreaterThan(4);
  }

  @Test
  void sixAlternatingRunsOfFiveHaveNoFairPartition() {
    for (boolean ring : new boolean[] {false, true}) {
      SmallCorridor corridor = SmallCorridor.ofRuns(ring, 8, 0.25, 0.6, 5, 5, 5, 5, 5, 5);
      assertThat(corridor.leastBeta()).hasValue(0.625);
      assertThat(((Omission) ideal(corridor)).reason().text()).contains("passes is 0.625");

      // "More than" βσ is strict, so five unhappy people do not deviate when βσ is five.
      SmallCorridor atThreshold = SmallCorridor.ofRuns(ring, 8, 0.25, 0.625, 5, 5, 5, 5, 5, 5);
      assertThat(atThreshold.isBalanced(planOf(ideal(atThreshold)))).isTrue();
    }
  }

  @Test
  void runningOutOfStepsIsNotTakenForAProof() {
    SmallCorridor corridor = SmallCorridor.ofRuns(false, 8, 0.25, 0.6, 5, 5, 5, 5, 5, 5);
    Leeway feeble = Leeway.moving(0.1).effort(1e-9);

    PlanAttempt attempt = ideal(corridor.study(new int[30]).with(feeble));

    assertThat(((Omission) attempt).reason().key()).isEqualTo("local.ideal.unsettled");
  }

  @Test
  void theUniformPartitionKeepsTheoremThree() {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      double epsilon = random.nextInt(1, 9) / 16.0;
      SmallCorridor corridor =
          SmallCorridor.ofRuns(
              random.nextBoolean(), 16, epsilon, 0.5, random.ints(30, 4, 14).toArray());
      int[] plan = corridor.planOf(EvenCuts.uniform(corridor.intervals()).orElseThrow());
      double delta = 1 / (corridor.length() / 16.0 - 1) + 1 / 16.0;
      double guaranteed =
          epsilon <= 1.0 / 3
              ? Math.max(1 - epsilon + delta, (1 + 3 * epsilon) / 2)
              : Math.max(1.5 * (1 - epsilon + delta), 2 * epsilon);

      assertThat(corridor.isBalanced(plan)).isTrue();
      assertThat(corridor.betaOf(plan)).isLessThanOrEqualTo(guaranteed);
    }
  }

  @Test
  void theClusteredPartitionKeepsTheoremsSixAndEight() {
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      int shortest = trial % 2 == 0 ? 16 : 1;
      int[] runs = random.ints(2L * random.nextInt(1, 5), shortest, 36).toArray();
      SmallCorridor corridor =
          SmallCorridor.ofRuns(random.nextBoolean(), 8, random.nextInt(9) / 16.0, 0.5, runs);
      int[] plan = corridor.planOf(new ClusteredCuts(corridor.intervals()).cuts());
      int unbalanced =
          Arrays.stream(corridor.sizes(plan)).filter(size -> !corridor.fits(size)).sum();
      int inShortRuns = Arrays.stream(runs).filter(run -> run < 16).sum();

      assertThat(corridor.betaOf(plan)).isEqualTo(0.5);
      assertThat((double) unbalanced).isLessThanOrEqualTo((1 - corridor.epsilon) * 8 + inShortRuns);
    }
  }

  @Test
  void runsAsLongAsCorollarySevenAsksAreCutWithNoRemainder() {
    Random random = new Random(6);
    for (int trial = 0; trial < 50; trial++) {
      // ⌈(1 − ε)² / 2ε⌉ is 4 at ε = 1/8.
      SmallCorridor corridor =
          SmallCorridor.ofRuns(false, 8, 0.125, 0.5, random.ints(4, 32, 50).toArray());
      int[] plan = corridor.planOf(new ClusteredCuts(corridor.intervals()).cuts());

      assertThat(corridor.isBalanced(plan)).isTrue();
      assertThat(corridor.betaOf(plan)).isEqualTo(0.5);
    }
  }

  @Test
  void clusteredPeopleGetAnAlmostBalancedPlanWhenNoneIsBalanced() {
    SmallCorridor corridor = SmallCorridor.ofRuns(false, 8, 0, 0.5, 19, 18, 21);

    ComputedPlan plan = (ComputedPlan) ideal(corridor);

    assertThat(corridor.sizes(planOf(plan))).containsExactly(8, 8, 8, 8, 8, 8, 8, 2);
    assertThat(((IdealPartitionDetails) plan.details().orElseThrow()).unbalancedShare())
        .isEqualTo(2.0 / 58);
    assertThat(plan.caveats()).extracting(Message::text).last().asString().contains("3.4%");
  }

  @Test
  void noDistrictSpansAUnitThatThePlanLeavesOut() {
    SmallCorridor corridor = SmallCorridor.ofRuns(true, 4, 0, 0.5, 4, 4, 6);
    int[] audited = new int[14];
    audited[2] = Assignment.UNASSIGNED;
    audited[11] = Assignment.UNASSIGNED;

    assertThat(planOf(ideal(corridor.study(audited))))
        .containsExactly(3, 3, -1, 1, 1, 1, 1, 2, 2, 2, 2, -1, 3, 3);
  }
}
