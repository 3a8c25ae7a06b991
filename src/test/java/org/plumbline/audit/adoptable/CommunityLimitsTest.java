package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.search.Costs;
import org.plumbline.search.Goal;
import org.plumbline.search.Search;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.SmallStudies;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

/** Each limit on shapes, regions, walkers, trips and groups, in the search and in its check. */
class CommunityLimitsTest {
  private static final int COLUMNS = 6;
  private static final int UNITS = 24;

  /** Three striped zones on a grid, in which only this limit and the usual ones apply. */
  private static PlanContext limitedBy(String limit, Random random) {
    int[] plan = IntStream.range(0, UNITS).map(unit -> unit % COLUMNS / 2).toArray();
    TestStudy study =
        TestStudy.assigning(plan)
            .kind(limit.equals("small parts") ? StudyKind.SCHOOLS : StudyKind.FUNDING)
            .grid(COLUMNS)
            .group("A", random.ints(UNITS, 1, 9).asDoubleStream().toArray())
            .group("B", random.ints(UNITS, 0, 9).asDoubleStream().toArray())
            .funding(random.doubles(UNITS, 50, 150).toArray());
    Leeway leeway = Leeway.moving(0.5).effort(0.2).anyShapes();
    int[] pairs =
        IntStream.range(0, UNITS)
            .map(unit -> unit < 20 ? unit / 12 * COLUMNS + unit % COLUMNS : -1)
            .toArray();
    switch (limit) {
      case "shape" ->
          leeway = Leeway.moving(0.5).effort(0.2).minCompactness(0.45 + 0.1 * random.nextDouble());
      case "regions" -> study.regions("Ward", pairs);
      case "small parts" ->
          study.regions(
              "Feeder",
              IntStream.range(0, UNITS).map(unit -> (unit % COLUMNS + unit / 18) / 3).toArray());
      case "keep-together" -> study.regions("Ward", pairs).with(leeway.anySplits().keepTogether(0));
      case "walkers" ->
          IntStream.range(0, 3)
              .forEach(site -> study.walkZone(site, random.ints(12, 0, UNITS).toArray()));
      case "max-trip-growth" ->
          study
              .travel(
                  Stream.generate(() -> random.doubles(3, 1, 3).toArray())
                      .limit(UNITS)
                      .toArray(double[][]::new))
              .with(leeway.maxTripGrowth(0.3));
      default -> leeway.maxGroupMoved(0.1);
    }
    return study.with(leeway).context();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape",
        "regions",
        "small parts",
        "keep-together",
        "walkers",
        "max-trip-growth",
        "max-group-moved"
      })
  void theSearchAndTheCheckAgreeOnEveryPlanAndTheSearchFindsTheBest(String limit) {
    int brokenAlone = 0;
    for (int seed = 0; seed < 3; seed++) {
      PlanContext context = limitedBy(limit, new Random(seed * 7919L));
      SearchProblem problem = new Limits(context).problem();
      LimitCheck check = new LimitCheck(context);
      Goal goal = new ParityCriterion().evaluator(context, Workers.quiet()).goal().orElseThrow();
      double least = Double.POSITIVE_INFINITY;
      for (Assignment plan : SmallStudies.plansMoving(context, 2)) {
        List<String> breaches = check.breaches(plan, 0.5);
        // With no effort, a search can only accept its start or refuse it.
        assertThat(new Search(problem.startingAt(plan), goal).run(1, 0).isPresent())
            .as("%s", breaches)
            .isEqualTo(breaches.isEmpty());
        brokenAlone += breaches.equals(List.of(limit)) ? 1 : 0;
        least =
            breaches.isEmpty()
                ? Math.min(least, Costs.of(goal, context.assignment(), plan))
                : least;
      }

      Search.Result found = new Search(problem, goal).run(seed, 0.5).orElseThrow();

      assertThat(check.breaches(found.plan(), 0.5)).isEmpty();
      assertThat(found.cost())
          .isLessThanOrEqualTo(least + 1e-12)
          .isGreaterThanOrEqualTo(goal.bound(problem).orElseThrow() - 1e-9);
    }
    assertThat(brokenAlone).isPositive();
  }
}
