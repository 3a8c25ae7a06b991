package org.plumbline.criteria.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.spatial.SpatialFinding.DistrictTerm;
import org.plumbline.criteria.spatial.SpatialFinding.Gap;
import org.plumbline.criteria.spatial.SpatialFinding.Island;
import org.plumbline.model.Assignment;
import org.plumbline.testing.Complaints;
import org.plumbline.testing.TestStudy;

class SpatialAuditTest {
  /** Three districts in a row, with 10, 40 and 20 per person. */
  private static TestStudy row() {
    return TestStudy.assigning(0, 0, 1, 1, 2)
        .corridor(false)
        .people(5, 5, 1, 1, 8)
        .funding(50, 50, 40, 40, 160);
  }

  private static SpatialFinding finding(TestStudy study) {
    return (SpatialFinding) new SpatialEvaluator(study.context()).finding();
  }

  @Test
  void computesEveryFigureOfARowOfThree() {
    SpatialFinding finding = finding(row());

    assertThat(finding.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(finding.index()).isCloseTo((30 + 25 + 20) / 70.0, within(1e-12));
    assertThat(finding.indexWithSelf()).isCloseTo((15 + 50 / 3.0 + 10) / 70, within(1e-12));
    assertThat(finding.indexWeighted()).isCloseTo((300 + 50 + 160) / 340.0, within(1e-12));
    assertThat(finding.gini()).isCloseTo((30 + 20 + 10) / (3 * 70.0), within(1e-12));
    assertThat(finding.overallAmount()).isEqualTo(17);
    assertThat(finding.widestGaps())
        .containsExactly(new Gap("d1", "d0", 30), new Gap("d1", "d2", 20));
    assertThat(finding.districts())
        .extracting(DistrictTerm::district, term -> term.island().orElseThrow())
        .containsExactly(
            tuple("d0", Island.BELOW), tuple("d1", Island.ABOVE), tuple("d2", Island.BELOW));
  }

  @Test
  void leavesOutDistrictsWithNoPeopleAndUnitsWithNoDistrict() {
    TestStudy study =
        TestStudy.assigning(0, 1, 2, 3, -1)
            .corridor(false)
            .people(1, 1, 0, 1, 9)
            .funding(10, 30, 99, 60, 999);

    assertThat(finding(study).index()).isCloseTo(40 / 100.0, within(1e-12));
    assertThat(new SpatialEvaluator(study.context()).warnings())
        .extracting(warning -> warning.message().text())
        .anyMatch(text -> text.startsWith("One district borders on no other"));
  }

  @Test
  void equalAmountsHoldWithNoIslandGapOrWarning() {
    TestStudy study =
        TestStudy.assigning(0, 0, 1).corridor(false).people(0.1, 0.2, 0.3).funding(0.7, 1.4, 2.1);
    SpatialFinding finding = finding(study);

    assertThat(finding.verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(finding.widestGaps()).isEmpty();
    assertThat(finding.districts()).allMatch(term -> term.island().isEmpty());
    assertThat(new SpatialEvaluator(study.context()).warnings()).isEmpty();
    assertThat(new SpatialEvaluator(study.context()).complaints(List.of())).isEmpty();
  }

  @Test
  void withoutFundingComparesSiteValuesAndOffersNoPlan() {
    SpatialEvaluator evaluator =
        new SpatialEvaluator(TestStudy.assigning(0, 1).corridor(false).values(30, 70).context());

    assertThat(evaluator.finding().headline().orElseThrow().value()).isEqualTo(0.8);
    assertThat(evaluator.goal().orElseThrow().obstacle()).isPresent();
    assertThat(evaluator.yardsticks()).singleElement().isInstanceOf(Omission.class);
  }

  @Test
  void namesTheKeyThatTheStudyLacks() {
    SpatialCriterion criterion = new SpatialCriterion();

    assertThat(
            criterion
                .missingInput(TestStudy.assigning(0, 1).corridor(false).build())
                .orElseThrow()
                .text())
        .contains("units.funding");
    assertThat(
            criterion
                .missingInput(TestStudy.assigning(0, 1).funding(1, 2).build())
                .orElseThrow()
                .text())
        .contains("units.neighbours");
  }

  @Test
  void complainsForTheDistrictsBelowTheirNeighboursAndCitesAPlanOnlyWhereItHelps() {
    SpatialEvaluator evaluator = new SpatialEvaluator(row().context());
    Assignment better = new Assignment(new int[] {0, 1, 1, 1, 2});
    List<Complaint> complaints =
        evaluator.complaints(List.of(new Remedy("better", better, evaluator.evaluate(better))));

    assertThat(complaints)
        .extracting(Complaint::group, Complaint::remedy)
        .containsExactly(tuple("d0", Optional.of("better")), tuple("d2", Optional.empty()));
    Complaint first = complaints.get(0);
    assertThat(first.claim().text())
        .isEqualTo(
            "d0 has 10.0 in funding per child, 75% less than the 40.0 of the one neighbouring school.");
    assertThat(first.figures().get(SpatialFigure.AMOUNT_AFTER))
        .isCloseTo((10 + 130 / 7.0) / 2, within(1e-12));
    Complaints.assertFiguresAreWorded(first);
  }
}
