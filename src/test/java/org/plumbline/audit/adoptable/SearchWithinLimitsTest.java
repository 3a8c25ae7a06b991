package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.spatial.SpatialCriterion;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Tally;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.Search;
import org.plumbline.search.SmallStudies;
import org.plumbline.work.Workers;

/** The search against the limit check, which shares no code with it, and against brute force. */
class SearchWithinLimitsTest {
  private static Goal spatialGoal(PlanContext context) {
    try (Workers workers = Workers.quiet()) {
      return new SpatialCriterion().evaluator(context, workers).goal().orElseThrow();
    }
  }

  @Test
  void everyPlanKeepsEveryLimitAndHasNoIdleMove() {
    int improved = 0;
    for (int seed = 0; seed < 45; seed++) {
      PlanContext context = SmallStudies.random(seed, 10, 6, 4);
      Limits limits = new Limits(context).withTravelGrowth(0.05);
      LimitCheck check = new LimitCheck(context);
      Predicate<Assignment> legal =
          plan ->
              check.breaches(plan, limits.movedShare()).isEmpty() && check.keepsTravel(plan, 0.05);
      Goal goal = spatialGoal(context);
      Search.Result result = new Search(limits.problem(), goal).run(seed, 0.1).orElseThrow();

      assertThat(check.breaches(result.plan(), limits.movedShare())).as("seed %d", seed).isEmpty();
      assertThat(check.keepsTravel(result.plan(), 0.05)).as("seed %d", seed).isTrue();
      for (Assignment lesser : withOneMoveUndone(context, result.plan())) {
        if (legal.test(lesser)) {
          assertThat(Costs.of(goal, context.assignment(), lesser))
              .as("seed %d", seed)
              .isGreaterThan(result.cost());
        }
      }
      improved += result.cost() < goal.objective().cost() ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(40);
  }

  private static List<Assignment> withOneMoveUndone(PlanContext context, Assignment plan) {
    List<Assignment> lesser = new ArrayList<>();
    for (int unit = 0; unit < plan.units(); unit++) {
      int[] undone = plan.toArray();
      undone[unit] = context.assignment().district(unit);
      if (undone[unit] != plan.district(unit)) {
        lesser.add(new Assignment(undone));
      }
    }
    return lesser;
  }

  @Test
  void matchesBruteForceOverTheShiftsOfBordersInTinyStudies() {
    for (int seed = 0; seed < 30; seed++) {
      PlanContext context = SmallStudies.random(seed, 4, 3, 3);
      Limits limits = new Limits(context);
      LimitCheck check = new LimitCheck(context);
      Goal goal = spatialGoal(context);
      double least =
          SmallStudies.plansMoving(context, limits.problem().mostUnitsMoved()).stream()
              .filter(
                  plan ->
                      onlyShiftsBorders(context, plan)
                          && leavesNoDistrictDeserted(context, plan)
                          && check.breaches(plan, limits.movedShare()).isEmpty())
              .mapToDouble(plan -> Costs.of(goal, context.assignment(), plan))
              .min()
              .orElseThrow();

      assertThat(new Search(limits.problem(), goal).run(1, 2).orElseThrow().cost())
          .as("seed %d", seed)
          .isLessThan(least + 1e-12);
    }
  }

  private static boolean leavesNoDistrictDeserted(PlanContext context, Assignment plan) {
    Tally tally = new Tally(context.study(), plan);
    return Arrays.stream(plan.districts()).allMatch(district -> tally.people(district) > 0);
  }

  /** Whether each moved unit touches an inhabited one that its new district had and has kept. */
  private static boolean onlyShiftsBorders(PlanContext context, Assignment plan) {
    Neighbours neighbours = context.study().geography().neighbours().orElseThrow();
    IntPredicate stays = unit -> plan.district(unit) == context.assignment().district(unit);
    return IntStream.range(0, plan.units())
        .filter(stays.negate())
        .allMatch(
            unit ->
                IntStream.range(0, neighbours.degree(unit))
                    .map(i -> neighbours.neighbour(unit, i))
                    .filter(stays)
                    .anyMatch(
                        other ->
                            plan.district(other) == plan.district(unit)
                                && context.study().units().people(other) > 0));
  }
}
