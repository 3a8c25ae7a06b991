package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.audit.Scope;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/** The plans that answer a board's questions, and the comparison of closures. */
class BoardPanelsTest {
  private static final Scope ADOPTABLE = new Scope(Set.of("parity"), false, true);

  /** Four schools along a road. The plan closes d1, which only A attends, and d3 could close. */
  private static TestStudy closing() {
    return TestStudy.assigning(0, 0, 0, 2, 2, 2, 3, 3)
        .earlierPlan("today", 0, 0, 1, 1, 2, 2, 3, 3)
        .corridor(false)
        .group("A", 5, 5, 20, 20, 5, 5, 5, 5)
        .group("B", 15, 15, 0, 0, 15, 15, 15, 15)
        .with(Leeway.moving(0.1).closable(1, 3).effort(0.1));
  }

  private static String report(TestStudy study) {
    return Examples.report(Plumbline.audit(study.build(), ADOPTABLE));
  }

  private static String panel(String html, String planId) {
    int start = html.indexOf("id=\"plan-" + planId + "\"");
    assertThat(start).as(planId).isPositive();
    return Examples.text(html.substring(start, html.indexOf("</article>", start)));
  }

  @Test
  void theBurdenPlanNamesWhoGainsWhoLosesAndEverySchool() {
    assertThat(panel(report(closing()), "better-burden"))
        .contains(
            "own job, as measured here: it closes as many schools and moves no more children.",
            "from 57.1% (A children) to 33.3% (B children)",
            "A 40 (57.1%) 10 (14.3%) B 0 (0.0%) 30 (33.3%)",
            "Another community loses its school instead: d3.",
            "It keeps open d1.",
            "It moves more B children (0.0% to 33.3%).",
            "As many schools close as in the audited plan.",
            "weighs nothing else",
            "legal limits");
  }

  @Test
  void theBurdenPlanIsTheRemedyOfTheComplaintAndOfTheOpening() {
    Audit audit = Plumbline.audit(closing().build(), ADOPTABLE);
    FiledComplaint leading = audit.complaints().get(0);
    assertThat(leading.complaint().remedy()).contains("better-burden");
    Map<String, String> pages = Examples.pages(audit, List.of(), Locale.ROOT);
    assertThat(Examples.text(Objects.requireNonNull(pages.get(leading.pageFile()))))
        .contains(
            "own job", "loses its school instead: d3.", "It moves more B children", "legal limits")
        .doesNotContain("within the audit’s limits");
    assertThat(Examples.text(Examples.report(audit)))
        .contains(
            "A plan drawn by counting A and B children moves 14% of A children, not 57%, but 33% of B children, not 0%. Another school closes instead.");
  }

  @Test
  void theOpeningSaysWhenThoseWhoAreSparedAMoveMissABetterSchool() {
    // Of the 70 in A, 40 stay at the school that scores 10.
    assertThat(Examples.text(report(closing().values(80, 10, 80, 80))))
        .contains("A children’s schools score 40.0, not 80.0.");
  }

  @Test
  void aBurdenPlanClaimsNoJobThatWasNotMeasured() {
    TestStudy redrawn =
        TestStudy.assigning(0, 0, 0, 1)
            .earlierPlan("today", 0, 0, 1, 1)
            .corridor(false)
            .group("A", 5, 5, 30, 5)
            .group("B", 20, 20, 0, 20)
            .with(Leeway.moving(0.1).effort(0.1));
    assertThat(panel(report(redrawn), "better-burden"))
        .contains("may undo whatever that one is for", "moves nobody")
        .doesNotContain("own job");
  }

  @Test
  void closuresAreSetAmongTheOtherListsWithTheirCaveats() {
    assertThat(Examples.text(report(closing())))
        .contains(
            "all 2 lists of 1",
            "A 100% 25% 25% to 100% 0%",
            "depends on the pool, which is the study’s own choice of closable schools",
            "A narrower pool, or another one, can give quite different shares",
            "not plans that a board could adopt")
        .doesNotContain("outside the pool");
    assertThat(Examples.text(report(closing().with(Leeway.moving(0.1).closable(0, 3).effort(0.1)))))
        .contains("One of the plan’s closures is outside the pool");
  }

  @Test
  void theSeatsPlanGivesItsGainAndItsBound() {
    TestStudy crowded =
        TestStudy.assigning(0, 0, 0, 0, 1, 1)
            .corridor(false)
            .people(10, 10, 10, 10, 10, 10)
            .capacities(25, 30)
            .with(Leeway.moving(0.2).sizeChange(0.5).effort(0.1));
    String report = report(crowded);
    assertThat(Examples.text(report))
        .contains(
            "A computed plan lowers the number over capacity (if all enrol) from 15 to 5. It moves 17% of children.")
        .doesNotContain("fails no test");
    assertThat(panel(report, "better-seats"))
        .contains(
            "(if all enrol) from 15 to 5",
            "wanted range of use from 2 to 1",
            "under 5. This plan gets there.",
            "What the moves buy")
        .doesNotContain("legal limits");
  }

  @Test
  void thePairingPlanGivesEachSchoolsShareAndTheTrips() {
    TestStudy apart =
        TestStudy.assigning(0, 1)
            .corridor(false)
            .group("A", 30, 0)
            .group("B", 0, 10)
            .funding(300, 900)
            .travel(new double[][] {{1, 5}, {5, 1}})
            .with(Leeway.moving(0.5).pairing().effort(0.1));
    assertThat(panel(Examples.report(Plumbline.audit(apart.build())), "better-pairing"))
        .contains(
            "d0 (75%) d1 (25%) 15 1.00 travel units → 2.50 travel units",
            "The travel limit and walk zones do not apply",
            "It cannot be tested for spatial equality.",
            "legal limits")
        .doesNotContain("No moves", "from the audited plan. That");
  }

  @Test
  void everyLinkToAPlanLeadsToItsPanelWhateverTheStudy() {
    int boardPlans = 0;
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      double[][] costs = new double[8][];
      Arrays.setAll(
          costs,
          unit ->
              IntStream.range(0, 4).mapToDouble(site -> 1 + Math.abs(unit / 2 - site)).toArray());
      TestStudy study =
          closing()
              .group("C", random.ints(8, 0, 40).asDoubleStream().toArray())
              .values(random.ints(4, 10, 90).asDoubleStream().toArray())
              .capacities(random.ints(4, 70, 120).asDoubleStream().toArray())
              .travel(costs)
              .with(Leeway.moving(0.5).sizeChange(0.6).closable(0, 1, 2, 3).pairing().effort(0.02));
      Audit audit = Plumbline.audit((seed % 2 == 0 ? study : study.withoutUnitCounts()).build());
      String report = Examples.report(PublicAudit.of(audit));
      for (PlanAudit plan : audit.plans()) {
        if (plan.kind() == PlanKind.ADOPTABLE) {
          assertThat(panel(report, plan.id())).doesNotContain("NaN", "∞");
          boardPlans += plan.id().matches("better-(seats|burden|pairing)") ? 1 : 0;
        }
      }
    }
    assertThat(boardPlans).isGreaterThan(8);
  }
}
