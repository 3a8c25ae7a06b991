package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.report.page.change.MoversPrice;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/** The costs of a computed plan that its totals would hide. */
class BoardPricesTest {
  /** The plan closes d1, with 40 of the 160 children. The remedy closes d3, with 40, instead. */
  private static TestStudy closing() {
    return TestStudy.assigning(0, 0, 0, 2, 2, 2, 3, 3)
        .earlierPlan("today", 0, 0, 1, 1, 2, 2, 3, 3)
        .corridor(false)
        .group("A", 5, 5, 20, 20, 5, 5, 5, 5)
        .group("B", 15, 15, 0, 0, 15, 15, 15, 15)
        .with(Leeway.moving(0.1).closable(1, 3).effort(0.1));
  }

  private static Audit enrolling(TestStudy builder, double... bySite) {
    Study study = builder.build();
    List<Site> sites = new ArrayList<>();
    for (Site site : study.sites()) {
      sites.add(
          new Site(
              site.id(),
              site.name(),
              site.location(),
              site.capacity(),
              site.value(),
              site.funding(),
              OptionalDouble.of(bySite[sites.size()]),
              Map.of()));
    }
    return Plumbline.audit(study.with(sites, study.settings()));
  }

  private static String panel(Audit audit, String planId) {
    String html = Examples.report(audit);
    int start = html.indexOf("id=\"plan-" + planId + "\"");
    assertThat(start).as(planId).isPositive();
    return Examples.text(html.substring(start, html.indexOf("</article>", start)));
  }

  @Test
  void thoseSentBackMoveASecondTime() {
    assertThat(panel(Plumbline.audit(closing().build()), "better-burden"))
        .contains("it moves 25% a second time, back again.")
        .doesNotContain("enrol", "full.");
  }

  @Test
  void secondMovesAreSplitIntoThoseBackAndThoseToAThirdSchool() {
    // Of 100 children, the nearest school takes 20 back to d1, and 10 on to d2.
    TestStudy study =
        TestStudy.assigning(0, 0, 0, 1, 2)
            .earlierPlan("today", 0, 1, 1, 1, 2)
            .corridor(false)
            .people(30, 20, 10, 20, 20)
            .travel(new double[][] {{1, 5, 5}, {5, 1, 5}, {5, 5, 1}, {5, 1, 5}, {5, 5, 1}});
    Audit audit = Plumbline.audit(study.build());
    assertThat(
            MoversPrice.inFull(
                new AuditView(audit, Locale.ROOT), audit.plan("ideal-nearest").orElseThrow()))
        .anyMatch(text -> text.contains("30% a second time: 20% back, and 10% to a third school."));
  }

  @Test
  void aShareIsRoundedWhereSmallCountsAreWithheld() {
    Study withheld = closing().withoutUnitCounts().build();
    assertThat(PublicAudit.share(withheld, 1 / 160.0))
        .isEqualTo(withheld.settings().minCount() / 160.0);
    assertThat(PublicAudit.share(closing().build(), 1 / 160.0)).isEqualTo(1 / 160.0);
  }

  @Test
  void theBurdenPlanAndItsComplaintSayWhatTheClosedSchoolsEnrolAndScore() {
    Audit audit = enrolling(closing().values(80, 10, 80, 70), 40, 25, 40, 90);
    String[] sentences = {
      "That counts resident children, not those enrolled.",
      "closes enrol 90, against 25 for",
      "closes score 70.0 on average, against 10.0 for"
    };
    assertThat(panel(audit, "better-burden")).contains(sentences);
    String page =
        audit.complaints().stream()
            .filter(each -> each.complaint().remedy().orElse("").equals("better-burden"))
            .findFirst()
            .orElseThrow()
            .pageFile();
    Map<String, String> pages = Examples.pages(audit, List.of(), Locale.ROOT);
    assertThat(Examples.text(Objects.requireNonNull(pages.get(page)))).contains(sentences);
  }

  @Test
  void crowdingIsNamedThoughTheTotalFalls() {
    // Sizes go from 60, 0, 60 and 40 to 40, 40, 80 and 0, and the overflow from 25 to 20.
    Audit audit = Plumbline.audit(closing().capacities(35, 35, 70, 40).build());
    assertThat(panel(audit, "better-burden"))
        .contains("over capacity rises from 1 to 3. d2 goes from 86% to 114% full.");
  }

  @Test
  void theSeatsPlanIsSetAgainstRealEnrolments() {
    TestStudy crowded =
        TestStudy.assigning(0, 0, 0, 0, 1, 1)
            .corridor(false)
            .people(10, 10, 10, 10, 10, 10)
            .capacities(25, 30)
            .with(Leeway.moving(0.2).sizeChange(0.5).effort(0.1));
    assertThat(panel(enrolling(crowded, 25, 33), "better-seats"))
        .contains("the number over capacity is 3.", "it moves, 100% leave schools whose")
        .doesNotContain("full.", "capacity rises");
    assertThat(panel(enrolling(crowded, 27, 20), "better-seats"))
        .contains("the number over capacity is 2.")
        .containsPattern("it moves, 0(\\.0)?% leave");
  }

  @Test
  void everyoneInAPairedZoneAttendsTwoSchools() {
    TestStudy apart =
        TestStudy.assigning(0, 1, 2)
            .corridor(false)
            .group("A", 30, 0, 30)
            .group("B", 0, 10, 10)
            .with(Leeway.moving(0.5).pairing().effort(0.1));
    assertThat(panel(Plumbline.audit(apart.build()), "better-pairing"))
        .contains("hold 40 children (50%), who would each attend two schools in turn.");
  }
}
