package org.plumbline.criteria.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Assignment;
import org.plumbline.testing.Complaints;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class ParityComplaintsTest {
  private static final Assignment MIXED = new Assignment(new int[] {0, 1, 0, 1});

  private static List<Complaint> complaints(TestStudy study) {
    CriterionEvaluator evaluator =
        new ParityCriterion().evaluator(study.context(), Workers.quiet());
    return evaluator.complaints(List.of(new Remedy("mixed", MIXED, evaluator.evaluate(MIXED))));
  }

  @Test
  void onlyGroupsBeyondTheToleranceHaveAViolation() {
    List<Complaint> complaints =
        complaints(
            TestStudy.assigning(0, 0, 1, 1)
                .group("a", 8, 8, 1, 1)
                .group("b", 1, 1, 8, 8)
                .group("c", 1, 1, 1, 1));

    assertThat(complaints).extracting(Complaint::group).containsExactly("a", "b");
    Complaint first = complaints.get(0);
    assertThat(Complaints.evidenceOf(first)).isEqualTo(new Assignment(new int[] {0, 0, 1, 1}));
    assertThat(first.grounds()).isEqualTo(Complaint.Grounds.VIOLATION);
    assertThat(first.claim().text())
        .contains("45% of all children", "At 2 of 2 schools", "10 percentage points");
    assertThat(first.figures().get(ParityFigure.SURPLUS)).isCloseTo(7, within(1e-9));
    assertThat(first.remedy()).contains("mixed");
  }

  @Test
  void withinTheToleranceARemedyIsGroundsForImprovement() {
    List<Complaint> complaints =
        complaints(
            TestStudy.assigning(0, 0, 1, 1).group("a", 55, 55, 45, 45).group("b", 45, 45, 55, 55));

    assertThat(complaints)
        .hasSize(2)
        .allMatch(complaint -> complaint.grounds() == Complaint.Grounds.IMPROVEMENT);
    assertThat(Complaints.evidenceOf(complaints.get(0))).isEqualTo(MIXED);
  }
}
