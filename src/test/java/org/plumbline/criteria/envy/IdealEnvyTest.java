package org.plumbline.criteria.envy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.envy.IdealEnvyDetails.Case;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.seating.AllocationChecks;
import org.plumbline.seating.BruteForce;
import org.plumbline.seating.SchoolInstances;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class IdealEnvyTest {
  private static final Settings.Envy TWO_SIDES =
      new Settings.Envy(
          List.of(
              new Settings.Coalition("first", List.of(0)),
              new Settings.Coalition("second", List.of(1))));

  /** Definition 1, word for word. People in no group are not part of the instance. */
  private static boolean isOneRelaxed(BruteForce all, int[][] before, int[][] plan) {
    if (all.sites().anyMatch(site -> Math.abs(load(plan, site) - load(before, site)) > 1)) {
      return false;
    }
    Predicate<int[][]> keepsLoads =
        held -> all.sites().allMatch(site -> load(held, site) == load(before, site));
    return IntStream.of(0, 1)
        .noneMatch(
            side ->
                all.withinReach()
                    .filter(other -> keepsLoads.test(other) || !keepsLoads.test(plan))
                    .filter(other -> all.utility(other[side]) > all.utility(plan[side]) + 1e-9)
                    .anyMatch(
                        other ->
                            all.sites()
                                .allMatch(site -> other[side][site] <= plan[1 - side][site])));
  }

  private static int load(int[][] held, int site) {
    return held[0][site] + held[1][site];
  }

  @Test
  void meetsDefinitionOneOnRandomInstances() {
    Random random = new Random(1);
    Map<Case, Integer> taken = new EnumMap<>(Case.class);
    long pathMoves = 0;
    int envious = 0;
    for (int trial = 0; trial < 250; trial++) {
      PlanContext context =
          SchoolInstances.random(random, 6, 3 + trial % 3, 2).with(TWO_SIDES).context();
      BruteForce all = new BruteForce(context);
      int[][] before = all.held(context.assignment());
      EnvyEvaluator evaluator = new EnvyEvaluator(context, Workers.quiet());
      assertThat(evaluator.finding().oneRelaxed()).isEqualTo(isOneRelaxed(all, before, before));
      envious += evaluator.finding().oneRelaxed() ? 0 : 1;

      if (evaluator.yardsticks().get(0) instanceof ComputedPlan plan) {
        AllocationChecks.placesEveryoneWithinReach(context, plan.allocation());
        AllocationChecks.isWhole(plan.allocation());
        int[][] after = all.held(plan.allocation());
        assertThat(isOneRelaxed(all, before, after)).isTrue();
        assertThat(evaluator.evaluate(plan.allocation()).oneRelaxed()).isTrue();
        IdealEnvyDetails details = (IdealEnvyDetails) plan.details().orElseThrow();
        if (details.caseTaken() == Case.EVENED) {
          assertThat(after[0]).isEqualTo(after[1]);
        }
        taken.merge(details.caseTaken(), 1, Integer::sum);
        pathMoves += details.pathMoves();
      }
    }
    assertThat(taken).containsKeys(Case.UNEQUAL, Case.KEPT, Case.EVENED);
    assertThat(pathMoves).isGreaterThan(10);
    assertThat(envious).isGreaterThan(10);
  }

  /** The sides can swap around two cycles of four, but balancing takes a short cut across one. */
  @Test
  void stopsAtABalancedPlanThatHasNoPerfectSwap() {
    int[][] sitesOfPerson = {{0, 3, 5}, {0, 4}, {1, 5}, {2, 6}, {3, 1}, {4, 2}, {5, 0}, {6, 0}};
    double[][] costs = new double[sitesOfPerson.length][7];
    for (int person = 0; person < costs.length; person++) {
      Arrays.fill(costs[person], Double.POSITIVE_INFINITY);
      for (int site : sitesOfPerson[person]) {
        costs[person][site] = 1;
      }
    }
    PlanContext context =
        TestStudy.assigning(0, 0, 1, 2, 3, 4, 5, 6)
            .group("first", 1, 1, 1, 1, 0, 0, 0, 0)
            .group("second", 0, 0, 0, 0, 1, 1, 1, 1)
            .values(1, 2, 3, 4, 5, 6, 7)
            .travel(costs)
            .reach(1)
            .with(TWO_SIDES)
            .context();
    BruteForce all = new BruteForce(context);
    int[][] before = all.held(context.assignment());

    ComputedPlan plan =
        (ComputedPlan) new EnvyEvaluator(context, Workers.quiet()).yardsticks().get(0);

    assertThat(((IdealEnvyDetails) plan.details().orElseThrow()).caseTaken())
        .isEqualTo(Case.BALANCED);
    assertThat(isOneRelaxed(all, before, before)).isFalse();
    assertThat(isOneRelaxed(all, before, all.held(plan.allocation()))).isTrue();
  }

  @Test
  void judgesPlansThatChangeLoadsAsDefinitionOneDoes() {
    Random random = new Random(2);
    Set<Boolean> answers = new HashSet<>();
    for (int trial = 0; trial < 150; trial++) {
      PlanContext context = SchoolInstances.random(random, 6, 3, 2).with(TWO_SIDES).context();
      BruteForce all = new BruteForce(context);
      Assignment other =
          new Assignment(
              IntStream.range(0, 6)
                  .mapToObj(context::reachable)
                  .mapToInt(sites -> sites[random.nextInt(sites.length)])
                  .toArray());

      boolean answer = new EnvyEvaluator(context, Workers.quiet()).evaluate(other).oneRelaxed();

      assertThat(answer)
          .isEqualTo(isOneRelaxed(all, all.held(context.assignment()), all.held(other)));
      answers.add(answer);
    }
    assertThat(answers).hasSize(2);
  }

  @Test
  void isLeftOutWhenTheSmallerSideIsAhead() {
    PlanContext context =
        TestStudy.assigning(0, 1).group("many", 9, 0).group("few", 0, 2).values(1, 2).context();

    Omission omission = (Omission) new EnvyEvaluator(context, Workers.quiet()).yardsticks().get(0);

    assertThat(omission.reason().text()).contains("smaller side (Everyone else)", "larger (many)");
  }
}
