package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.TestStudy;

/** The opening and the cards give the comparison that the other side would give. */
class FirstScreenTest {
  private static String opening(Audit audit) {
    return String.join(" ", VerdictLines.opening(audit, Locale.ROOT));
  }

  private static String opening(TestStudy study) {
    return opening(Examples.quickAudit(study));
  }

  private static String cards(Audit audit) {
    return String.join(" ", VerdictLines.of(audit, Locale.ROOT));
  }

  private static String page(TestStudy study) {
    return Examples.text(Examples.report(Examples.quickAudit(study)));
  }

  private static Audit withYardsticks(TestStudy study) {
    return Plumbline.audit(study.build(), new Scope(Scope.EVERYTHING.criteria(), true, false));
  }

  @Test
  void aTinyDistrictDoesNotSetTheHeadline() {
    // In a row: 100, 200, 150 and 9,000 each, the last for one student. Overall, 54,000 for 301.
    Audit audit =
        Examples.quickAudit(
            TestStudy.assigning(0, 1, 2, 3)
                .kind(StudyKind.FUNDING)
                .grid(4)
                .people(100, 100, 100, 1)
                .funding(10_000, 20_000, 15_000, 9_000));

    assertThat(opening(audit))
        .startsWith(
            "Who fares worst? d0, with 100 per student, against 179 overall."
                + " Widest border gap, tiny districts aside: d0 (100) to d1 (200).")
        .doesNotContain("9,000");
    assertThat(cards(audit))
        .contains(
            "the widest gap is between d0 (100) and d1 (200).",
            "weighted by its students",
            "The overall figure is 179.",
            "All 47 US states");
  }

  @Test
  void theGroupThatLosesByABreakawayIsNamed() {
    // All had 200 each. Poor students are now 8 at 100 and 2 at 300, or 140 on average.
    TestStudy study =
        TestStudy.assigning(0, 1)
            .kind(StudyKind.FUNDING)
            .grid(2)
            .group("Poor", 8, 2)
            .group("Rich", 2, 8)
            .funding(1000, 3000)
            .earlierPlan("old", 0, 0);

    assertThat(opening(study))
        .containsPattern("Those left in d0 lose 50%. Poor students lose 60(.0)? on average.");
  }

  @Test
  void farMoreChildrenThanSeatsIsSaidAndOrdinaryCrowdingIsNot() {
    TestStudy crowded = TestStudy.assigning(0, 1).people(200, 100).capacities(100, 100);

    assertThat(opening(crowded)).contains("Figures put 300 children in 200 seats.");
    assertThat(page(crowded))
        .contains("1 of 2 schools would be over capacity. d0 would have 200 for 100 seats.");
    assertThat(page(TestStudy.assigning(0, 1).people(110, 100).capacities(100, 100)))
        .doesNotContain("Figures put", "must go elsewhere");
  }

  @Test
  void whatThePlanRelievesIsToldBesideWhatItWorsens() {
    // d3 and d4 each give ten children to d0.
    TestStudy study =
        TestStudy.assigning(0, 1, 2, 3, 4, 0, 0)
            .people(100, 99, 98, 95, 92, 10, 10)
            .capacities(100, 100, 100, 100, 100)
            .earlierPlan("old", 0, 1, 2, 3, 4, 3, 4);

    assertThat(page(study))
        .contains(
            "One school is over capacity (2 before). d0 is fullest, at 120% (100% before).",
            "The fullest schools and most relieved", "d4 102% → 92%");
  }

  @Test
  void aSchoolThatGainsAZoneIsNotSaidToOpen() {
    assertThat(opening(TestStudy.assigning(0, 1).people(5, 5).earlierPlan("old", 0, 0)))
        .startsWith("What changes? The plan adds a zone for d1.");
  }

  @Test
  void freedomFromEnvyGetsNoTickWhereGroupsAreApartAndUnequal() {
    assertThat(cards(Examples.quickAudit(apart(90, 10))))
        .contains("Envy-freeness: Test too weak.", "Passing shows little");
    // Half a point apart, of the 100 that scores span, is within the margin.
    assertThat(cards(Examples.quickAudit(apart(50, 50.5)))).contains("Envy-freeness: Met.");
  }

  private static TestStudy apart(double first, double second) {
    return TestStudy.assigning(0, 1, 2, 3)
        .group("A", 30, 0, 1, 1)
        .group("B", 0, 30, 1, 1)
        .values(first, second, 0, 100)
        .travel(new double[][] {{1, 5, 5, 5}, {5, 1, 5, 5}, {5, 5, 1, 5}, {5, 5, 5, 1}})
        .reach(2);
  }

  @Test
  void neutralPlansThatDisagreeAreBothGiven() {
    // All live nearest the better school, but trips are shortest when B fills the other.
    TestStudy study =
        TestStudy.assigning(0, 1)
            .group("A", 30, 0)
            .group("B", 0, 30)
            .values(90, 10)
            .travel(new double[][] {{1, 3}, {1, 2}})
            .reach(3);

    assertThat(opening(withYardsticks(study))).contains("Neutral zones give them 10.0 to 90.0.");
  }

  @Test
  void aStudyOfTravelAloneSpeaksOfTravel() {
    TestStudy study =
        TestStudy.assigning(0, 1).people(10, 10).travel(new double[][] {{1, 4}, {2, 3}});

    assertThat(opening(withYardsticks(study)))
        .containsPattern("Those zoned to d1 travel farthest: 3.00.+ on average, against 2.00")
        .containsPattern("would cut the average trip from 2.00.+ to 1.50");
  }

  @Test
  void anElectionSaysWhatItsNeutralMapsIgnoreAndThatTheTestIsOftenFailed() {
    Audit audit =
        Plumbline.audit(
            Plumbline.read(Path.of("inputs", "westmere"), "ensemble.plans=100"),
            new Scope(Scope.EVERYTHING.criteria(), true, false));

    assertThat(opening(audit))
        .contains(
            "Figures rest on one election",
            "The neutral maps ignore counties and voting-rights law.")
        .doesNotContain("No verdict changed");
    assertThat(cards(audit)).contains("failing does not by itself show a gerrymander");
  }

  @Test
  void aMissingPublisherAndTheTestsThatDidNotRunAreOwnedUpTo() {
    assertThat(page(TestStudy.assigning(0, 1).people(5, 5)))
        .contains("No publisher or date is given.", "Tests of fairness: none of five ran");
  }
}
