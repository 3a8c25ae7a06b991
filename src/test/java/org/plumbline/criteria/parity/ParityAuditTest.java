package org.plumbline.criteria.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Verdict;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class ParityAuditTest {
  private static ParityFinding audit(TestStudy study) {
    return new ParityEvaluator(study.context(), Workers.quiet()).finding();
  }

  @Test
  void measuresTwoUnlikeDistricts() {
    ParityFinding finding = audit(TestStudy.assigning(0, 1).group("a", 30, 10).group("b", 10, 50));

    assertThat(finding.gap()).isCloseTo(0.28, within(1e-12));
    // With two groups it is the classic index: half of |30/40 - 10/60| + |10/40 - 50/60|.
    assertThat(finding.dissimilarity()).isCloseTo(7.0 / 12, within(1e-12));
    assertThat(finding.largestDeviation()).isCloseTo(0.35, within(1e-12));
    assertThat(finding.districts())
        .extracting(ParityFinding.DistrictDeviation::group)
        .containsExactly("a", "b");
    assertThat(finding.verdict()).isEqualTo(Verdict.VIOLATED);
  }

  @Test
  void aDeviationOfExactlyTheToleranceHolds() {
    assertThat(audit(TestStudy.assigning(0, 1).group("a", 8, 6).group("b", 2, 4)).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void leavesOutEmptyDistrictsAndUnassignedUnits() {
    ParityFinding finding =
        audit(
            TestStudy.assigning(0, 1, Assignment.UNASSIGNED)
                .group("a", 1, 0, 9)
                .group("b", 3, 0, 0));

    assertThat(finding.gap()).isZero();
    assertThat(finding.districts()).hasSize(1);
  }

  @Test
  void needsTwoGroupsWithMembers() {
    Study study = TestStudy.assigning(0, 1).group("a", 1, 2).group("b", 0, 0).build();

    assertThat(new ParityCriterion().missingInput(study).orElseThrow().text())
        .contains("units.groups");
  }
}
