package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.plumbline.audit.Audit;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.TestStudy;

/** A card never looks like a pass that the plan has not earned. */
class CardsTest {
  private static final int SPATIAL = 3;

  private static List<String> statuses(Audit audit) {
    return Card.measured(new AuditView(audit, Locale.ROOT)).stream()
        .map(card -> card.status().key())
        .toList();
  }

  private static TestStudy evenlyMixed(int... districts) {
    return TestStudy.assigning(districts)
        .grid(4)
        .group("A", 50, 50, 50, 10)
        .group("B", 50, 50, 50, 10)
        .values(60, 60)
        .earlierPlan("today", 0, 0, 1, 1);
  }

  @Test
  void anIndexThatFallsWhenTheBestSchoolClosesIsNoImprovement() {
    Audit audit = Examples.quickAudit(OpeningTest.closingTheBest(60, 55));

    assertThat(VerdictLines.of(audit, Locale.ROOT).get(SPATIAL))
        .contains("comes with a loss: d0, the highest-scoring school, closes.");
    assertThat(Examples.text(Examples.report(audit))).doesNotContain("Better than the baseline");
  }

  @Test
  void aPassWonThatWayIsNotCalledMet() {
    assertThat(
            VerdictLines.of(Examples.quickAudit(OpeningTest.closingTheBest(60, 59)), Locale.ROOT)
                .get(SPATIAL))
        .startsWith("Spatial equality: Levelled down.");
  }

  @Test
  void aPassWonByClosingTheWorstSchoolIsMet() {
    assertThat(
            VerdictLines.of(Examples.quickAudit(OpeningTest.closingTheBest(200, 199)), Locale.ROOT)
                .get(SPATIAL))
        .startsWith("Spatial equality: Met.")
        .doesNotContain("loss");
  }

  @Test
  void fallingScoresAreALossThoughNoSchoolCloses() {
    // B loses the better school to A, but for a few children: the lowest group's score rises, and
    // the average falls.
    TestStudy study =
        TestStudy.assigning(0, 1, 1, 0)
            .group("A", 10, 0, 0, 0)
            .group("B", 0, 100, 10, 1)
            .group("C", 0, 0, 0, 1)
            .values(90, 10)
            .earlierPlan("today", 1, 0, 1, 0);

    assertThat(VerdictLines.of(Examples.quickAudit(study), Locale.ROOT).get(2))
        .contains("comes with a loss: the average child has a lower-scoring school.");
  }

  @Test
  void aPlanThatLeavesPeopleOutMeetsNothing() {
    assertThat(statuses(Examples.quickAudit(evenlyMixed(0, 0, 1, 1))))
        .contains("met")
        .doesNotContain("incomplete");
    Audit partial = Examples.quickAudit(evenlyMixed(0, 0, 1, -1));

    assertThat(statuses(partial)).contains("incomplete").doesNotContain("met");
    assertThat(VerdictLines.opening(partial, Locale.ROOT).get(0))
        .startsWith("What changes? The plan gives no school to 6.3% of children");
  }

  @Test
  void aPlanThatLeavesMostOutSaysSoFirstAndClosesNothing() {
    Audit audit = Examples.quickAudit(evenlyMixed(-1, -1, 1, -1));
    String report = Examples.text(Examples.report(audit));

    assertThat(VerdictLines.opening(audit, Locale.ROOT))
        .startsWith("What changes? The plan leaves most children out: 69% have no school.")
        .anyMatch(line -> line.contains("Ask for the full plan"))
        .noneMatch(line -> line.contains("closes"));
    assertThat(report.substring(0, report.indexOf("Before you rely")))
        .doesNotContain(" Met ", "than the baseline");
  }

  @Test
  void theShareLeftOutIsWithheldWithTheCounts() {
    assertThat(
            VerdictLines.opening(
                    Examples.quickAudit(evenlyMixed(-1, -1, 1, -1).withoutUnitCounts()),
                    Locale.ROOT)
                .get(0))
        .isEqualTo("What changes? The plan leaves most children out, with no school.");
  }

  @Test
  void failuresComeFirstAndThoseNotRunShareALine() {
    Audit audit =
        Examples.quickAudit(
            TestStudy.assigning(0, 1).grid(2).group("A", 5, 5).group("B", 5, 5).funding(10, 90));

    assertThat(statuses(audit)).containsExactly("failed", "met", "advisory");
    assertThat(Examples.text(Examples.report(audit)))
        .contains(
            "Not measured Neither a pass nor a fail. Proportionality and envy-freeness: the study gives no scores for");
  }
}
