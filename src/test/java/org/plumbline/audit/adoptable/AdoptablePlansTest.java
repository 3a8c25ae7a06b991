package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.search.SmallStudies;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

class AdoptablePlansTest {

  private static Map<String, CriterionEvaluator> evaluators(PlanContext context, Workers workers) {
    Map<String, CriterionEvaluator> evaluators = new LinkedHashMap<>();
    SchoolCriteria.ALL.stream()
        .filter(criterion -> criterion.missingInput(context.study()).isEmpty())
        .forEach(
            criterion -> evaluators.put(criterion.id(), criterion.evaluator(context, workers)));
    return evaluators;
  }

  private static List<PlanAttempt> compute(PlanContext context, int threads) {
    try (Workers workers = new Workers(threads, Progress.SILENT)) {
      return AdoptablePlans.compute(context, evaluators(context, workers), workers);
    }
  }

  private static Assignment planOf(PlanAttempt attempt) {
    return (Assignment) ((ComputedPlan) attempt).allocation();
  }

  private static Headline figure(PlanComparison comparison, Assignment plan) {
    return comparison.evaluator().evaluate(plan).headline().orElseThrow();
  }

  private static List<String> reasons(TestStudy study) {
    return compute(study.context(), 1).stream()
        .map(
            attempt ->
                attempt instanceof Omission omission ? omission.reason().key() : attempt.id())
        .toList();
  }

  private static Leeway moving(double share) {
    return Leeway.moving(share).effort(0.2);
  }

  @Test
  void eachPlanImprovesItsFigureAndTheOverallOneWorsensNone() {
    int improvingAll = 0;
    for (int seed = 0; seed < 6; seed++) {
      PlanContext context = SmallStudies.random(seed, 8, 5, 4, Leeway::anyShapes);
      try (Workers workers = Workers.quiet()) {
        Map<String, CriterionEvaluator> evaluators = evaluators(context, workers);
        List<PlanComparison> comparisons =
            evaluators.keySet().stream()
                .map(id -> new PlanComparison(id, evaluators.get(id)))
                .toList();
        List<PlanAttempt> attempts = AdoptablePlans.compute(context, evaluators, workers);
        for (int i = 0; i < comparisons.size(); i++) {
          PlanComparison comparison = comparisons.get(i);
          assertImproves(comparison, (ComputedPlan) attempts.get(i));
          Headline own = figure(comparison, planOf(attempts.get(i)));
          assertThat(attempts.subList(0, comparisons.size()))
              .noneMatch(other -> figure(comparison, planOf(other)).isBetterThan(own));
        }
        if (attempts.get(comparisons.size()) instanceof ComputedPlan plan) {
          assertThat(comparisons)
              .noneMatch(
                  comparison ->
                      comparison
                          .before()
                          .isBetterThan(figure(comparison, (Assignment) plan.allocation())));
          int improved = ((OverallDetails) plan.details().orElseThrow()).gainShares().size();
          improvingAll += improved == comparisons.size() ? 1 : 0;
        }
      }
    }
    assertThat(improvingAll).isGreaterThan(3);
  }

  private static void assertImproves(PlanComparison comparison, ComputedPlan plan) {
    Headline after = figure(comparison, (Assignment) plan.allocation());
    List<Headline> curve =
        plan.curve().stream().map(point -> comparison.at(point.value())).toList();

    assertThat(plan.id()).isEqualTo("better-" + comparison.criterion());
    assertThat(curve).startsWith(comparison.before()).endsWith(after);
    assertThat(IntStream.range(1, curve.size()))
        .isNotEmpty()
        .allMatch(i -> curve.get(i).isBetterThan(curve.get(i - 1)));
    assertThat(plan.bound().isPresent())
        .isEqualTo(!comparison.criterion().equals("spatial-inequality"));
  }

  @Test
  void plansDoNotDependOnTheThreads() {
    PlanContext context = SmallStudies.random(3, 8, 5, 4);

    assertThat(compute(context, 3)).isEqualTo(compute(context, 1));
  }

  @Test
  void saysWhyThereIsNoPlan() {
    TestStudy mixed = TestStudy.assigning(0, 0, 1, 1).group("A", 1, 1, 1, 1).group("B", 2, 2, 2, 2);

    assertThat(reasons(mixed)).containsExactly("search.no-neighbours", "search.no-neighbours");
    assertThat(reasons(mixed.corridor(false)))
        .containsExactly("search.no-budget", "search.no-budget");
    assertThat(reasons(mixed.with(moving(0.5))))
        .containsExactly("search.none-exists", "search.overall.nothing-to-combine");
  }

  @Test
  void claimsNoProofWhereOnlyTheSearchFailed() {
    TestStudy study =
        TestStudy.assigning(0, 1)
            .kind(StudyKind.FUNDING)
            .corridor(false)
            .funding(1, 2)
            .with(moving(1));

    assertThat(reasons(study)).startsWith("search.none-found");
  }

  @Test
  void mergesTheSmallerDistrictIntoTheLargerAndDoesNotRepeatItself() {
    TestStudy study =
        TestStudy.assigning(0, 1, 2, 3)
            .kind(StudyKind.FUNDING)
            .corridor(false)
            .people(100, 100, 5, 100)
            .funding(1000, 1000, 500, 1000)
            .with(moving(0.25).minUnits(0));
    List<PlanAttempt> attempts = compute(study.context(), 1);

    assertThat(planOf(attempts.get(0)).toArray()).containsExactly(0, 1, 3, 3);
    assertThat(((Omission) attempts.get(1)).reason().text()).contains("only repeat");
  }

  @Test
  void neverHandsTheLargerDistrictToTheSmallerEvenWhenItMayMove() {
    for (int seed = 0; seed < 8; seed++) {
      TestStudy study =
          TestStudy.assigning(0, 1, 2, 3)
              .kind(StudyKind.FUNDING)
              .corridor(false)
              .people(1000, 1000, 50, 5)
              .funding(10_000, 10_000, 300, 250)
              .with(moving(0.25).minUnits(0).seed(seed));

      assertThat(planOf(compute(study.context(), 1).get(0)).toArray()).containsExactly(0, 1, 2, 2);
    }
  }
}
