package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plumbline.model.Assignment;
import org.plumbline.testing.TestStudy;

/** What the report says of the change from the baseline to the audited plan. */
class ChangeSectionTest {
  /** The best school, d1, closes. Its two areas go to d0 and d2, which opens. */
  private static TestStudy closure() {
    return TestStudy.assigning(0, 0, 0, 2)
        .group("A", 100, 30, 10, 0)
        .group("B", 0, 0, 0, 60)
        .values(40, 90, 70)
        .capacities(120, 100, 100)
        .travel(new double[][] {{1, 9, 9}, {2, 1, 9}, {6, 1, 9}, {9, 2, 4}})
        .earlierPlan("old", 0, 1, 1, 1);
  }

  private static String text(TestStudy study) {
    return Examples.text(Examples.report(Examples.quickAudit(study)));
  }

  @Test
  void namesTheClosedAndOpenedSchoolsAndWhoLoses() {
    assertThat(text(closure()))
        .contains(
            "Compared with “old”, 50% of the children change school: 100 in all.",
            "One school closes: d1. One school opens: d2.",
            "It sends 100 children to a lower-scoring school, and 0 to a higher.",
            "The largest fall in score is for 40 children, from d1 (90.0) to d0 (40.0).",
            "The average score falls for A children (54.3 to 40.0) and B children (90.0 to 70.0).");
  }

  @Test
  void aFlowHasItsScoresAndItsPeoplesMeanTrip() {
    // Thirty go 2 and ten go 6.
    assertThat(text(closure()))
        .contains("d1 d0 40 90.0 → 40.0 1.00 travel units → 3.00 travel units");
  }

  @Test
  void whereCountsAreWithheldAFlowHasNoTrip() {
    assertThat(text(closure().withoutUnitCounts()))
        .contains("d1 d0 40 90.0 → 40.0")
        .doesNotContain("90.0 → 40.0 1.00 travel units");
  }

  @Test
  void aStudyOfOnePlanHasNoSuchSection() {
    assertThat(Examples.report(Examples.quickAudit(closure()))).contains("id=\"change\"");
    assertThat(Examples.report(Examples.quickAudit(Examples.town())))
        .doesNotContain("id=\"change\"");
  }

  @Test
  void aPlanThatLeavesPeopleOutEarnsNoTick() {
    TestStudy study =
        TestStudy.assigning(0, 0, 0, 1)
            .people(50, 50, 50, 50)
            .capacities(100, 100)
            .earlierPlan("partial", 0, 0, Assignment.UNASSIGNED, 1);

    assertThat(text(study))
        .contains(
            "The audited plan places 200 children, and the baseline 150.", "gets no tick or cross")
        .doesNotContain("(better)");
  }

  @Test
  void aDifferenceWithinTheMarginEarnsNoTick() {
    // Moving the third area takes the parity gap from 50.0% to 49.5%.
    TestStudy study =
        TestStudy.assigning(0, 1, 0)
            .group("A", 990, 0, 10)
            .group("B", 0, 1000, 0)
            .earlierPlan("old", 0, 1, 1);

    assertThat(text(study)).contains("old 49.5% 0.5%");
  }

  @Test
  void aSchoolWhosePeopleAreLeftOutIsNotSaidToClose() {
    TestStudy study =
        TestStudy.assigning(0, 0, Assignment.UNASSIGNED)
            .people(50, 50, 50)
            .earlierPlan("old", 0, 0, 1);

    assertThat(text(study))
        .contains("The audited plan sends nobody to one school: d1.")
        .doesNotContain("One school closes");
  }

  @Test
  void keepingTheBestSchoolEarnsNoCrossForUnevenScores() {
    // The index is (60 + 35 + 10) / 3 over a mean of 56.7 with the best school, and 10 / 35
    // without.
    TestStudy study =
        TestStudy.assigning(1, 1, 2)
            .grid(3)
            .people(50, 50, 50)
            .values(100, 40, 30)
            .earlierPlan("old", 0, 1, 2);

    assertThat(text(study)).contains("old 0.618").doesNotContain("0.618 (worse)");
  }

  @Test
  void overflowSaysThatItCountsEveryResident() {
    assertThat(text(closure()))
        .contains(
            "If every resident child enrolled, one would be over its stated capacity, by 20.");
  }
}
