package org.plumbline.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Criteria;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.spatial.SpatialCriterion;
import org.plumbline.model.Frame;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Each sample shows what {@code inputs/README.md} says that it shows. */
class SamplesTest {
  private static final Workers WORKERS = Workers.quiet();

  private static Frame read(String name) {
    Study study = Plumbline.read(Path.of("inputs", name), "alternatives.effort=0.2");
    assertThat(study.warnings()).isEmpty();
    return new Frame(study, study.audited());
  }

  @Test
  void rivertonFailsEveryCriterion() {
    Frame riverton = read("riverton");

    assertThat(Criteria.all())
        .extracting(criterion -> criterion.examiner(riverton, WORKERS).finding().verdict())
        .containsOnly(Verdict.VIOLATED);
  }

  @Test
  void tamarackCountyIsUnequallyFunded() {
    assertThat(
            new SpatialCriterion().examiner(read("tamarack-county"), WORKERS).finding().verdict())
        .isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void westmeresCityIsCrackedAndTheCommissionKeptItWhole() {
    Frame westmere = read("westmere");
    Examiner examiner = new LocalCriterion().examiner(westmere, WORKERS);

    LocalFinding enacted = (LocalFinding) examiner.finding();
    LocalFinding draft =
        (LocalFinding) examiner.examine(westmere.study().plans().get(0).assignment());

    assertThat(enacted.strengthBySide().get("Harbour")).isGreaterThan(0.7);
    assertThat(enacted.clearedSides()).containsExactly("Upland");
    assertThat(draft.groups()).isEmpty();
  }

  @Test
  void theCorridorFailsThoughAFairPartitionExists() {
    Study corridor = read("corridor").study();
    Examiner examiner =
        new LocalCriterion().examiner(new Frame(corridor, corridor.audited()), WORKERS);

    ComputedPlan ideal = (ComputedPlan) examiner.yardsticks().get(0);

    assertThat(examiner.finding().verdict()).isEqualTo(Verdict.VIOLATED);
    Frame redrawn = new Frame(corridor.withDistricts(ideal.newDistricts()), corridor.audited());
    assertThat(
            new LocalCriterion().examiner(redrawn, WORKERS).examine(ideal.allocation()).verdict())
        .isEqualTo(Verdict.HOLDS);
  }
}
