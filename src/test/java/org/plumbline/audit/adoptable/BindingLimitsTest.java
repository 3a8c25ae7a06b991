package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.envy.EnvyCriterion;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.SmallStudies;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

/**
 * Each limit that the relaxation takes in, made to bind alone. Group A lives in the poor district,
 * and with no limit all of it could join the good one.
 *
 * <pre>
 * district  0 0 0 0 1 1 1 1
 * group     A A A A B B B B
 * </pre>
 */
class BindingLimitsTest {
  private static final double GOOD = 100;
  private static final int UNITS = 8;

  private static TestStudy study() {
    return TestStudy.assigning(0, 0, 0, 0, 1, 1, 1, 1)
        .corridor(false)
        .group("A", 1, 1, 1, 1, 0, 0, 0, 0)
        .group("B", 0, 0, 0, 0, 9, 9, 9, 9)
        .values(10, GOOD)
        .with(moving(1));
  }

  private static Leeway moving(double share) {
    return Leeway.moving(share).minUnits(0);
  }

  /** Each unit is this far from the good site, and the first is nearest to the poor one. */
  private static double[][] trips(double... toGood) {
    return IntStream.range(0, UNITS)
        .mapToObj(unit -> new double[] {unit == 0 ? 1 : 2, unit < toGood.length ? toGood[unit] : 2})
        .toArray(double[][]::new);
  }

  /** Returns the bound on the lowest mean, having checked that no legal plan passes it. */
  private static double checkedBound(TestStudy study) {
    PlanContext context = study.context();
    Limits limits = new Limits(context);
    LimitCheck check = new LimitCheck(context);
    try (Workers workers = Workers.quiet()) {
      PlanComparison comparison =
          new PlanComparison("envy", new EnvyCriterion().evaluator(context, workers));
      Goal goal = comparison.evaluator().goal().orElseThrow();
      double bound = goal.bound(limits.problem()).orElseThrow();
      assertThat(SmallStudies.plansMoving(context, UNITS))
          .filteredOn(plan -> check.breaches(plan, limits.movedShare()).isEmpty())
          .hasSizeGreaterThan(1)
          .noneMatch(
              plan ->
                  comparison
                      .atCost(Costs.of(goal, context.assignment(), plan))
                      .isBetterThan(comparison.at(bound)));
      return bound;
    }
  }

  @Test
  void withNoLimitEveryoneCanHaveTheGoodSite() {
    assertThat(checkedBound(study())).isCloseTo(GOOD, within(1e-6));
  }

  @Test
  void theBoundIsTheBestPlanWhereALimitHoldsBackWholeUnits() {
    Map<TestStudy, Integer> unitsHeldBack =
        Map.of(
            study().with(moving(1).keep(0)), 1,
            study().travel(trips()).reach(5), 1,
            study().travel(trips(2, 9)).reach(5), 2,
            study().with(moving(0.25)), 2);

    unitsHeldBack.forEach(
        (study, held) ->
            assertThat(checkedBound(study)).isCloseTo(GOOD - 90.0 * held / 4, within(1e-6)));
  }

  @Test
  void limitsThatASwapCanEaseStillLowerTheBound() {

    assertThat(
            List.of(
                study().with(moving(1).minUnits(2)),
                study().with(moving(1).maxUnits(6)),
                study().with(moving(1).sizeChange(0.25)),
                study().capacities(40, 38),
                study().group("A", 20, 20, 20, 20, 0, 0, 0, 0).with(moving(0.5))))
        .allSatisfy(study -> assertThat(checkedBound(study)).isLessThan(GOOD - 1));
  }
}
