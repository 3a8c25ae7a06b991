package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.spatial.SpatialCriterion;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.Limits;
import org.plumbline.search.Search;
import org.plumbline.search.SmallStudies;
import org.plumbline.work.Workers;

/** The search against the limit check, which shares no code with it, and against brute force. */
class SearchWithinLimitsTest {
  private static Goal spatialGoal(Frame frame) {
    try (Workers workers = Workers.quiet()) {
      return new SpatialCriterion().examiner(frame, workers).goal().orElseThrow();
    }
  }

  @Test
  void everyPlanKeepsEveryLimitAndHasNoIdleMove() {
    int improved = 0;
    for (int seed = 0; seed < 45; seed++) {
      Frame frame = SmallStudies.random(seed, 10, 6, 4);
      Limits limits = new Limits(frame).withTravelGrowth(0.05);
      LimitCheck check = new LimitCheck(frame);
      Predicate<Assignment> legal =
          plan ->
              check.breaches(plan, limits.movedShare()).isEmpty() && check.keepsTravel(plan, 0.05);
      Goal goal = spatialGoal(frame);
      Search.Result result = new Search(limits, goal).run(seed, 0.1);

      assertThat(check.breaches(result.plan(), limits.movedShare())).as("seed %d", seed).isEmpty();
      assertThat(check.keepsTravel(result.plan(), 0.05)).as("seed %d", seed).isTrue();
      for (Assignment lesser : withOneMoveUndone(frame, result.plan())) {
        if (legal.test(lesser)) {
          assertThat(Costs.of(goal, frame, lesser))
              .as("seed %d", seed)
              .isGreaterThan(result.cost());
        }
      }
      improved += result.cost() < goal.objective().cost() ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(40);
  }

  private static List<Assignment> withOneMoveUndone(Frame frame, Assignment plan) {
    List<Assignment> lesser = new ArrayList<>();
    for (int unit = 0; unit < plan.units(); unit++) {
      int[] undone = plan.toArray();
      undone[unit] = frame.assignment().district(unit);
      if (undone[unit] != plan.district(unit)) {
        lesser.add(new Assignment(undone));
      }
    }
    return lesser;
  }

  @Test
  void findsTheOptimumOfMostTinyStudies() {
    int optimal = 0;
    for (int seed = 0; seed < 30; seed++) {
      Frame frame = SmallStudies.random(seed, 4, 3, 3);
      Limits limits = new Limits(frame);
      LimitCheck check = new LimitCheck(frame);
      Goal goal = spatialGoal(frame);
      double least =
          SmallStudies.plansMoving(frame, limits.movedUnits()).stream()
              .filter(
                  plan ->
                      check.breaches(plan, limits.movedShare()).isEmpty()
                          && keepsOwnPeople(frame, plan))
              .mapToDouble(plan -> Costs.of(goal, frame, plan))
              .min()
              .orElseThrow();
      double found = new Search(limits, goal).run(1, 1).cost();

      assertThat(found).as("seed %d", seed).isGreaterThanOrEqualTo(least - 1e-12);
      optimal += found < least + 1e-12 ? 1 : 0;
    }
    // Some optima need a unit to jump to a district that it does not touch, which no move does.
    assertThat(optimal).isGreaterThanOrEqualTo(25);
  }

  private static boolean keepsOwnPeople(Frame frame, Assignment plan) {
    return Arrays.stream(plan.districts())
        .allMatch(
            district ->
                IntStream.range(0, plan.units())
                    .anyMatch(
                        unit ->
                            plan.district(unit) == district
                                && frame.assignment().district(unit) == district
                                && frame.study().units().people(unit) > 0));
  }
}
