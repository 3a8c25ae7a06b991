package org.plumbline.criteria.proportionality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Allocation;
import org.plumbline.model.PlanContext;
import org.plumbline.seating.AllocationChecks;
import org.plumbline.seating.SchoolInstances;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class IdealProportionalityTest {
  /**
   * Builds the plan, checks its t by plain arithmetic against its guarantee, and returns the
   * details.
   */
  private static IdealProportionalityDetails check(PlanContext context, int leastT) {
    UtilityRanges ranges = new UtilityRanges(SeatingProblem.of(context), Workers.quiet());
    ComputedPlan plan = new IdealProportionality(ranges).compute();
    IdealProportionalityDetails details =
        (IdealProportionalityDetails) plan.details().orElseThrow();
    AllocationChecks.placesEveryoneWithinReach(context, plan.allocation());
    AllocationChecks.isWhole(plan.allocation());

    int groups = context.study().units().groups().size();
    double t = AllocationChecks.aboveSeats(context, plan.allocation());
    for (int group = 0; group < groups; group++) {
      double lack =
          ranges.best(group) / groups - AllocationChecks.utility(context, plan.allocation(), group);
      t = Math.max(t, lack > 1e-9 ? lack / ranges.problem().largestValue() : 0);
    }
    assertThat(Math.ceil(t)).isBetween((double) leastT, (double) details.guaranteedT());
    double halvings = Math.ceil(Math.log(context.study().units().count()) / Math.log(2)) + 1;
    assertThat(details.guaranteedT())
        .isLessThanOrEqualTo(groups == 2 ? 4 : groups == 3 ? 12 : 4 * details.cuts());
    assertThat(details.merges())
        .hasSize(groups - 1)
        .allMatch(
            merge -> merge.cuts() <= (merge.first().size() + merge.second().size()) * halvings);
    return details;
  }

  @Test
  void keepsItsGuaranteeOnRandomInstances() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      check(SchoolInstances.random(random, 30, 5 + trial % 20, 2 + trial % 6).context(), 0);
    }
  }

  @Test
  void keepsItsGuaranteeOnLongCyclesWhichMustBeCut() {
    Random random = new Random(2);
    for (int groups = 2; groups <= 7; groups++) {
      int cutAtTheTop = 0;
      for (int trial = 0; trial < 6; trial++) {
        List<IdealProportionalityDetails.Merge> merges =
            check(ring(random, groups, 400), 0).merges();
        cutAtTheTop += merges.get(groups - 2).cuts() > 0 ? 1 : 0;
      }
      assertThat(cutAtTheTop).as("%d groups", groups).isPositive();
    }
  }

  /** Good and worthless schools in turn. The first half of the groups hold the good ones. */
  private static PlanContext ring(Random random, int groups, int length) {
    int half = (groups + 1) / 2;
    int[] groupOf =
        IntStream.range(0, length)
            .map(
                unit -> unit % 2 == 0 ? random.nextInt(half) : half + random.nextInt(groups - half))
            .toArray();
    double[] values =
        IntStream.range(0, length)
            .mapToDouble(site -> site % 2 == 0 ? 1 + random.nextDouble() : 0)
            .toArray();
    return SchoolInstances.rings(length, groupOf, values).context();
  }

  @Test
  void theoremTwoForcesAnExtraSeatInEveryRing() {
    check(SchoolInstances.theoremTwo(1, 200).context(), 1);
    check(SchoolInstances.theoremTwo(3, 200).context(), 3);
  }

  @Test
  void wholeCyclesNeedNoCut() {
    PlanContext context =
        TestStudy.assigning(0, 1).group("a", 30, 0).group("b", 0, 30).values(1, 0).context();

    assertThat(check(context, 0).cuts()).isZero();
  }

  @Test
  void fractionalCountsAreRoundedAndJudgedAsRounded() {
    PlanContext context =
        TestStudy.assigning(0, 0, 1)
            .group("a", 10.3, 10.3, 0.6)
            .group("b", 0.7, 0, 20.5)
            .values(3, 1)
            .context();
    ProportionalityEvaluator evaluator = new ProportionalityEvaluator(context, Workers.quiet());

    for (PlanAttempt attempt : evaluator.yardsticks()) {
      Allocation allocation = ((ComputedPlan) attempt).allocation();
      AllocationChecks.isWhole(allocation);
      assertThat(evaluator.evaluate(allocation).t()).isZero();
      assertThat(evaluator.evaluate(allocation).groups().get("a").people()).isEqualTo(22);
    }
  }
}
