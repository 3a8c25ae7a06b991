package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Headline;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SmallStudies;
import org.plumbline.work.Workers;

/** Each goal's objective against its criterion's own audit, and its bound against brute force. */
class GoalsTest {

  private static void forEachGoal(PlanContext context, BiConsumer<PlanComparison, Goal> check) {
    try (Workers workers = Workers.quiet()) {
      for (Criterion criterion : SchoolCriteria.ALL) {
        CriterionEvaluator evaluator = criterion.evaluator(context, workers);
        check.accept(new PlanComparison(criterion.id(), evaluator), evaluator.goal().orElseThrow());
      }
    }
  }

  @Test
  void objectivesFollowTheAuditsThroughAnyMoves() {
    for (int seed = 0; seed < 12; seed++) {
      PlanContext context = SmallStudies.random(seed, 5, 2, 4);
      Random random = new Random(seed);
      forEachGoal(
          context,
          (comparison, goal) -> {
            assertThat(goal.figure()).isEqualTo(comparison.before().figure());
            Objective objective = goal.objective();
            int[] plan = context.assignment().toArray();
            for (int question = 0; question < 10; question++) {
              moveAtRandom(plan, objective, random);
              Headline figure =
                  comparison.evaluator().evaluate(new Assignment(plan)).headline().orElseThrow();
              assertThat(figure.lowerIsBetter() ? objective.cost() : -objective.cost())
                  .as(goal.figure())
                  .isCloseTo(figure.value(), within(1e-9));
            }
          });
    }
  }

  private static void moveAtRandom(int[] plan, Objective objective, Random random) {
    for (int moves = random.nextInt(6); moves >= 0; moves--) {
      int unit = random.nextInt(plan.length);
      int to = random.nextInt(4);
      if (plan[unit] != Assignment.UNASSIGNED && plan[unit] != to) {
        objective.move(unit, plan[unit], to);
        plan[unit] = to;
      }
    }
  }

  @Test
  void noPlanWithinTheLimitsPassesItsBound() {
    for (int seed = 0; seed < 30; seed++) {
      PlanContext context = SmallStudies.random(seed, 4, 3, 3);
      Limits limits = new Limits(context);
      LimitCheck check = new LimitCheck(context);
      List<Assignment> legal =
          SmallStudies.plansMoving(context, limits.problem().mostUnitsMoved()).stream()
              .filter(plan -> check.breaches(plan, limits.movedShare()).isEmpty())
              .toList();
      assertThat(legal).contains(context.assignment());
      forEachGoal(
          context,
          (comparison, goal) ->
              goal.bound(limits.problem())
                  .ifPresent(
                      bound ->
                          assertThat(legal)
                              .as(goal.figure())
                              .noneMatch(
                                  plan ->
                                      comparison
                                          .atCost(Costs.of(goal, context.assignment(), plan))
                                          .isBetterThan(comparison.at(bound)))));
    }
  }
}
