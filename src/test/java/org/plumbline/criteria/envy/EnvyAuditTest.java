package org.plumbline.criteria.envy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.envy.EnvyFinding.Pair;
import org.plumbline.criteria.envy.EnvyFinding.Trade;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.GroupAllocation.Placement;
import org.plumbline.model.PlanContext;
import org.plumbline.seating.BruteForce;
import org.plumbline.seating.SchoolInstances;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class EnvyAuditTest {
  private static EnvyEvaluator evaluator(PlanContext context) {
    return new EnvyEvaluator(context, Workers.quiet());
  }

  @Test
  void pairsAndTradesAgreeWithBruteForce() {
    Random random = new Random(1);
    int pairs = 0;
    for (int trial = 0; trial < 200; trial++) {
      int groups = 2 + trial % 2;
      PlanContext context = SchoolInstances.random(random, 7, 4, groups).context();
      BruteForce all = new BruteForce(context);
      int[][] plan = all.held(context.assignment());

      EnvyFinding finding = evaluator(context).finding();

      for (int from = 0; from < groups; from++) {
        for (int to = 0; to < groups; to++) {
          if (from != to) {
            checkPair(all, plan, from, to, finding);
            checkTrade(all, plan, from, to, finding);
          }
        }
      }
      assertThat(finding.verdict() == Verdict.VIOLATED).isEqualTo(finding.t() > 0);
      pairs += finding.pairs().size();
    }
    assertThat(pairs).isGreaterThan(20);
  }

  private static void checkPair(
      BruteForce all, int[][] plan, int from, int to, EnvyFinding finding) {
    double gain =
        all.withinSeats()
            .filter(held -> all.sites().allMatch(site -> held[from][site] <= plan[to][site]))
            .mapToDouble(held -> all.utility(held[from]) - all.utility(plan[from]))
            .reduce(0, Math::max);
    assertThat(
            finding.pairs().stream()
                .filter(pair -> pair.from().equals("g" + from) && pair.to().equals("g" + to))
                .mapToDouble(Pair::gain)
                .sum())
        .isCloseTo(gain, within(1e-9));
  }

  private static void checkTrade(
      BruteForce all, int[][] plan, int from, int to, EnvyFinding finding) {
    double gain =
        all.withinReach()
            .filter(
                held ->
                    all.sites()
                        .allMatch(
                            site ->
                                held[from][site] + held[to][site]
                                    == plan[from][site] + plan[to][site]))
            .mapToDouble(held -> all.utility(held[from]) - all.utility(plan[from]))
            .reduce(0, Math::max);
    List<Double> gains =
        finding.trades().stream()
            .filter(trade -> trade.from().equals("g" + from) && trade.to().equals("g" + to))
            .map(Trade::gain)
            .toList();
    if (finding.means().get("g" + from) < finding.means().get("g" + to) - 1e-9) {
      assertThat(gains.get(0)).isCloseTo(gain, within(1e-9));
    } else {
      assertThat(gains).isEmpty();
    }
  }

  @Test
  void theoremOneHasNoAllocationWithTBelowANinthOfTheSeats() {
    int size = 6;
    EnvyEvaluator evaluator = evaluator(SchoolInstances.theoremOne(size).context());
    long least = Long.MAX_VALUE;
    // The two good schools are alike, so it is enough to vary who is at the bad one.
    for (int second = 0; second <= size; second++) {
      for (int third = 0; third <= size; third++) {
        List<Placement> placements =
            List.of(
                new Placement(0, 0, 0, size),
                new Placement(1, 2, 1, second),
                new Placement(1, 1, 1, size - second),
                new Placement(2, 2, 2, third),
                new Placement(2, 1, 2, size - third));
        least = Math.min(least, evaluator.evaluate(new GroupAllocation(placements)).t());
      }
    }
    assertThat(least).isEqualTo(3 * size / 9);
    assertThat(evaluator.finding().pairs()).contains(new Pair("g2", "g0", size, 1, size, false));
  }

  @Test
  void aFullTradeCanOvershoot() {
    PlanContext context =
        TestStudy.assigning(0, 1).group("a", 4, 0).group("b", 0, 2).values(10, 40).context();

    EnvyFinding finding = evaluator(context).finding();

    assertThat(finding.pairs()).isEmpty();
    assertThat(finding.trades()).containsExactly(new Trade("a", "b", 60, 15, 25, 10));
  }

  @Test
  void peopleSentBeyondReachMayStayWhereTheyAre() {
    PlanContext context =
        TestStudy.assigning(0, 1)
            .group("a", 1, 0)
            .group("b", 0, 1)
            .values(1, 2)
            .travel(new double[][] {{1, 9}, {9, 1}})
            .context();

    EnvyFinding finding = evaluator(context).evaluate(new Assignment(new int[] {1, 0}));

    assertThat(finding.beyondReach()).isEqualTo(2);
    assertThat(finding.trades()).containsExactly(new Trade("b", "a", 1, 1, 2, 1));
  }
}
