package org.plumbline.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Criteria;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.spatial.SpatialCriterion;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Each sample shows what {@code inputs/README.md} says that it shows. */
class SamplesTest {
  private static final Workers WORKERS = Workers.quiet();

  private static PlanContext read(String name) {
    Study study = Plumbline.read(Path.of("inputs", name), "alternatives.effort=0.2");
    assertThat(study.warnings()).isEmpty();
    return new PlanContext(study, study.audited());
  }

  @Test
  void rivertonFailsEveryCriterion() {
    PlanContext riverton = read("riverton");

    assertThat(Criteria.all())
        .extracting(criterion -> criterion.evaluator(riverton, WORKERS).finding().verdict())
        .containsOnly(Verdict.VIOLATED);
  }

  @Test
  void tamarackCountyIsUnequallyFunded() {
    assertThat(
            new SpatialCriterion().evaluator(read("tamarack-county"), WORKERS).finding().verdict())
        .isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void westmeresCityIsCrackedAndTheCommissionKeptItWhole() {
    PlanContext westmere = read("westmere");
    CriterionEvaluator evaluator = new LocalCriterion().evaluator(westmere, WORKERS);

    LocalFinding enacted = (LocalFinding) evaluator.finding();
    LocalFinding draft =
        (LocalFinding) evaluator.evaluate(westmere.study().plans().get(0).assignment());

    assertThat(enacted.strengthBySide().get("Harbour")).isGreaterThan(0.7);
    assertThat(enacted.clearedSides()).containsExactly("Upland");
    assertThat(draft.groups()).isEmpty();
  }

  @Test
  void theCorridorFailsThoughAFairPartitionExists() {
    Study corridor = read("corridor").study();
    CriterionEvaluator evaluator =
        new LocalCriterion().evaluator(new PlanContext(corridor, corridor.audited()), WORKERS);

    ComputedPlan ideal = (ComputedPlan) evaluator.yardsticks().get(0);

    assertThat(evaluator.finding().verdict()).isEqualTo(Verdict.VIOLATED);
    PlanContext redrawn =
        new PlanContext(corridor.withDistricts(ideal.newDistricts()), corridor.audited());
    assertThat(
            new LocalCriterion().evaluator(redrawn, WORKERS).evaluate(ideal.allocation()).verdict())
        .isEqualTo(Verdict.HOLDS);
  }
}
