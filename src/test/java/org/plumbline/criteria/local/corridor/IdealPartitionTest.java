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
    return new LocalCriterion().evaluator(study.frame(), WORKERS).yardsticks().get(0);
  }

  private static PlanAttempt ideal(Road road) {
    return ideal(road.study(new int[road.length()]));
  }

  private static int[] planOf(PlanAttempt attempt) {
    return ((Assignment) ((ComputedPlan) attempt).allocation()).toArray();
  }

  /** Returns whether a balanced partition exists but none is fair. */
  private static boolean assertLeastBetaIsThatOfBruteForce(Road road) {
    OptionalDouble expected = road.leastBeta();
    Optional<List<Integer>> uniform = EvenCuts.uniform(road.intervals());
    assertThat(uniform.isPresent()).isEqualTo(expected.isPresent());
    if (uniform.isEmpty()) {
      return false;
    }
    LeastBeta least = LeastBeta.from(road.intervals(), uniform.get(), PLENTY);
    int[] plan = road.planOf(least.cuts());
    double wanted = Math.max(road.beta, expected.getAsDouble());
    assertThat(road.isBalanced(plan)).isTrue();
    assertThat(Math.max(road.beta, road.betaOf(plan))).isCloseTo(wanted, within(1e-9));
    assertThat(least.proved()).isCloseTo(wanted, within(1e-9));
    return wanted > road.beta;
  }

  @Test
  void agreesWithBruteForceOverAllPartitionsOfWeightedUnits() {
    Random random = new Random(2);
    int withoutFairPartition = 0;
    for (int trial = 0; trial < 1500; trial++) {
      withoutFairPartition += assertLeastBetaIsThatOfBruteForce(Road.random(random)) ? 1 : 0;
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
      Road road = Road.ofRuns(random.nextBoolean(), 8, epsilon, 0.5, runs);
      withoutFairPartition += assertLeastBetaIsThatOfBruteForce(road) ? 1 : 0;
    }
    assertThat(withoutFairPartition).isGreaterThan(4);
  }

  @Test
  void sixAlternatingRunsOfFiveHaveNoFairPartition() {
    for (boolean ring : new boolean[] {false, true}) {
      Road road = Road.ofRuns(ring, 8, 0.25, 0.6, 5, 5, 5, 5, 5, 5);
      assertThat(road.leastBeta()).hasValue(0.625);
      assertThat(((Omission) ideal(road)).reason().text()).contains("passes is 0.625");

      // "More than" βσ is strict, so five unhappy people do not deviate when βσ is five.
      Road atThreshold = Road.ofRuns(ring, 8, 0.25, 0.625, 5, 5, 5, 5, 5, 5);
      assertThat(atThreshold.isBalanced(planOf(ideal(atThreshold)))).isTrue();
    }
  }

  @Test
  void runningOutOfStepsIsNotTakenForAProof() {
    Road road = Road.ofRuns(false, 8, 0.25, 0.6, 5, 5, 5, 5, 5, 5);
    Leeway feeble = Leeway.moving(0.1).effort(1e-9);

    PlanAttempt attempt = ideal(road.study(new int[30]).with(feeble));

    assertThat(((Omission) attempt).reason().key()).isEqualTo("local.ideal.unsettled");
  }

  @Test
  void theUniformPartitionKeepsTheoremThree() {
    Random random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      double epsilon = random.nextInt(1, 9) / 16.0;
      Road road =
          Road.ofRuns(random.nextBoolean(), 16, epsilon, 0.5, random.ints(30, 4, 14).toArray());
      int[] plan = road.planOf(EvenCuts.uniform(road.intervals()).orElseThrow());
      double delta = 1 / (road.length() / 16.0 - 1) + 1 / 16.0;
      double guaranteed =
          epsilon <= 1.0 / 3
              ? Math.max(1 - epsilon + delta, (1 + 3 * epsilon) / 2)
              : Math.max(1.5 * (1 - epsilon + delta), 2 * epsilon);

      assertThat(road.isBalanced(plan)).isTrue();
      assertThat(road.betaOf(plan)).isLessThanOrEqualTo(guaranteed);
    }
  }

  @Test
  void theClusteredPartitionKeepsTheoremsSixAndEight() {
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      int shortest = trial % 2 == 0 ? 16 : 1;
      int[] runs = random.ints(2L * random.nextInt(1, 5), shortest, 36).toArray();
      Road road = Road.ofRuns(random.nextBoolean(), 8, random.nextInt(9) / 16.0, 0.5, runs);
      int[] plan = road.planOf(new ClusteredCuts(road.intervals()).cuts());
      int unbalanced = Arrays.stream(road.sizes(plan)).filter(size -> !road.fits(size)).sum();
      int inShortRuns = Arrays.stream(runs).filter(run -> run < 16).sum();

      assertThat(road.betaOf(plan)).isEqualTo(0.5);
      assertThat((double) unbalanced).isLessThanOrEqualTo((1 - road.epsilon) * 8 + inShortRuns);
    }
  }

  @Test
  void runsAsLongAsCorollarySevenAsksAreCutWithNoRemainder() {
    Random random = new Random(6);
    for (int trial = 0; trial < 50; trial++) {
      // ⌈(1 − ε)² / 2ε⌉ is 4 at ε = 1/8.
      Road road = Road.ofRuns(false, 8, 0.125, 0.5, random.ints(4, 32, 50).toArray());
      int[] plan = road.planOf(new ClusteredCuts(road.intervals()).cuts());

      assertThat(road.isBalanced(plan)).isTrue();
      assertThat(road.betaOf(plan)).isEqualTo(0.5);
    }
  }

  @Test
  void clusteredPeopleGetAnAlmostBalancedPlanWhenNoneIsBalanced() {
    Road road = Road.ofRuns(false, 8, 0, 0.5, 19, 18, 21);

    ComputedPlan plan = (ComputedPlan) ideal(road);

    assertThat(road.sizes(planOf(plan))).containsExactly(8, 8, 8, 8, 8, 8, 8, 2);
    assertThat(((IdealPartitionDetails) plan.details().orElseThrow()).unbalancedShare())
        .isEqualTo(2.0 / 58);
    assertThat(plan.caveats()).extracting(Message::text).last().asString().contains("3.4%");
  }

  @Test
  void noDistrictSpansAUnitThatThePlanLeavesOut() {
    Road road = Road.ofRuns(true, 4, 0, 0.5, 4, 4, 6);
    int[] audited = new int[14];
    audited[2] = Assignment.UNASSIGNED;
    audited[11] = Assignment.UNASSIGNED;

    assertThat(planOf(ideal(road.study(audited))))
        .containsExactly(3, 3, -1, 1, 1, 1, 1, 2, 2, 2, 2, -1, 3, 3);
  }
}
