package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.GroupAllocation;
import org.plumbline.testing.Cracked;
import org.plumbline.testing.TestStudy;

/** What the report says of plans other than the audited one. */
class PlansTest {
  private static String text(Audit audit) {
    return Examples.text(Examples.report(audit));
  }

  @Test
  void aPlanThatBeatsTheAuditedOneIsNotNamedIfAnotherBeatsIt() {
    // Over capacity: 15 under the audited plan, 10 under "fair", and none under "best".
    // "old" has 5 over, and as the baseline it moves nobody.
    TestStudy study =
        TestStudy.assigning(0, 0, 0, 0, 1)
            .people(5, 5, 5, 5, 5)
            .capacities(5, 20)
            .earlierPlan("old", 0, 1, 1, 1, 0)
            .earlierPlan("fair", 0, 0, 0, 1, 1)
            .earlierPlan("best", 0, 1, 1, 1, 1)
            .earlierPlan("again", 0, 1, 1, 1, 1);

    assertThat(text(Examples.quickAudit(study)))
        .contains(
            "2 plans are unbeaten",
            "best is best on number over capacity",
            "The audited plan is beaten by “old” and “best”.",
            "“best” and “again” are the same plan.");
  }

  @Test
  void onlyAPlanThatIsWorseOnNothingOutdoesTheAuditedOne() {
    // Audited: 5 over capacity, and a mean trip of (1 + 1 + 2 + 1) / 4.
    TestStudy study =
        TestStudy.assigning(0, 0, 0, 1)
            .people(5, 5, 5, 5)
            .capacities(10, 10)
            .travel(new double[][] {{1, 9}, {1, 3}, {2, 1}, {9, 1}})
            .earlierPlan("crowded", 0, 1, 1, 1)
            .earlierPlan("same", 0, 0, 0, 1)
            .earlierPlan("nearer", 0, 0, 1, 1)
            .earlierPlan("further", 0, 1, 0, 1);

    assertThat(text(Examples.quickAudit(study)))
        .contains(
            "2 plans are unbeaten",
            "The audited plan is beaten by “nearer”.",
            "“same” and “Audited” are the same plan.");
  }

  @Test
  void aDifferenceTooSmallToPrintIsNeitherBetterNorWorse() {
    // Moving the third unit changes the parity gap by about a thousandth of a point.
    TestStudy study =
        TestStudy.assigning(0, 1, 1)
            .group("A", 50_000, 0, 1)
            .group("B", 0, 50_000, 0)
            .earlierPlan("old", 0, 1, 0);

    assertThat(text(Examples.quickAudit(study)))
        .contains("Parity gap Baseline 50.0% This plan 50.0% Much like the baseline")
        .doesNotContain("(better)", "Worse than the baseline");
  }

  @Test
  void everyYardstickIsToldAndThoseByGroupAreNeverProposals() {
    Audit audit = Plumbline.audit(Examples.town().build());
    String html = Examples.report(audit);

    assertThat(audit.plans())
        .filteredOn(plan -> plan.allocation() instanceof GroupAllocation)
        .isNotEmpty()
        .allSatisfy(
            plan ->
                assertThat(Examples.text(html))
                    .contains("Evidence, not a proposal " + plan.title().text()));
    assertThat(Examples.text(html))
        .contains("cake frosting", "no seating within those limits", "The average score for “A”");
  }

  @Test
  void theSidesClaimsAreComparedAcrossPlans() {
    // Cut in the middle, 22 of Blue lose within 30 people, and none of Red.
    // With the middle whole, 8 of Red do (27%), and 4 of Blue (13%).
    TestStudy study = Cracked.line().earlierPlan("whole", 0, 1, 1, 1, 0, 0);

    assertThat(text(Examples.quickAudit(study)))
        .contains(
            "Under “Audited”, no claim at all was found for the Red side.",
            "Under “whole”, the Red side’s strongest claim leads by 14 points.");
  }

  @Test
  void exactParityIsPricedAgainstTodayAndTheNearestSite() {
    // Each group lives by the other's school. For parity, half of each travels 1 and half 5.
    TestStudy study =
        TestStudy.assigning(1, 0)
            .group("A", 10, 0)
            .group("B", 0, 10)
            .travel(new double[][] {{1, 5}, {5, 1}});
    Audit audit = Plumbline.audit(study.build(), new Scope(Set.of("parity"), true, false));

    assertThat(text(audit))
        .contains(
            "Average trip: 5.00 travel units to 3.00 travel units.",
            "against 5.00 travel units under the audited plan and 1.00 travel units to the nearest",
            "It splits 2 areas among schools.");
  }
}
