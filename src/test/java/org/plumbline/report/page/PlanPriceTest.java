package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.model.StudyKind;
import org.plumbline.report.data.DataFile;
import org.plumbline.report.data.DataFiles;
import org.plumbline.report.page.text.Words;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

/** What the report says that computed plans cost, and what their proofs rest on. */
class PlanPriceTest {
  private static final Audit TOWN =
      Plumbline.audit(
          Examples.town().earlierPlan("old", 0, 1, 1, 1, 0, 1, 1, 1, 0, 2, 2, 2).build());
  private static final String REPORT = Examples.report(TOWN);

  private static String panel(String html, String planId) {
    int start = html.indexOf("id=\"plan-" + planId + "\"");
    assertThat(start).as(planId).isPositive();
    return Examples.text(html.substring(start, html.indexOf("</article>", start)));
  }

  private static List<PlanAudit> adoptable() {
    return TOWN.plans().stream().filter(plan -> plan.kind() == PlanKind.ADOPTABLE).toList();
  }

  /** The plan whose panel gives this one's price. */
  private static PlanAudit firstAlike(PlanAudit plan) {
    return adoptable().stream()
        .filter(
            other ->
                plan.kind() == PlanKind.ADOPTABLE && other.allocation().equals(plan.allocation()))
        .findFirst()
        .orElse(plan);
  }

  @Test
  void aPlanThatRepeatsAnotherPointsToIt() {
    assertThat(firstAlike(TOWN.plan("better-envy").orElseThrow()).id()).isEqualTo("better-parity");
    assertThat(panel(REPORT, "better-envy"))
        .contains(
            "It assigns every area as “A more even mix” does, and raises the lowest group’s score",
            "See its price and its moves under “A more even mix”",
            "It is proved")
        .doesNotContain("It moves", "What the moves buy");
    assertThat(panel(REPORT, "better-parity")).contains("It moves").doesNotContain("every area as");
  }

  @Test
  void aStudyWithNoFundingMissesNoFundingPlan() {
    Audit audit =
        Plumbline.audit(
            TestStudy.assigning(0, 0, 1, 1)
                .grid(2)
                .people(5, 5, 5, 5)
                .values(10, 90)
                .with(Leeway.moving(0.25).effort(0.02))
                .build());

    assertThat(audit.omissions()).anyMatch(each -> each.id().equals("better-spatial-inequality"));
    assertThat(Examples.text(Examples.report(audit)))
        .doesNotContain("More even funding", "Funding evened out");
  }

  @Test
  void neitherThePlansNorTheLabelsAreCalledOfficial() {
    assertThat(Examples.text(REPORT))
        .contains(
            "assigns whole areas",
            "That does not show it to be lawful.",
            "The names and numbers of schools are those of the study’s data files")
        .doesNotContain("by address alone", "an adoptable plan may");
  }

  @Test
  void everyComputedPlanGivesItsShareMovedFromBothPlans() {
    Words words = Words.of(TOWN.study(), Locale.ROOT);
    assertThat(TOWN.plans())
        .filteredOn(plan -> plan.computed().isPresent())
        .hasSizeGreaterThan(adoptable().size() + TOWN.neutralPlans().size())
        .allSatisfy(
            plan ->
                assertThat(panel(REPORT, firstAlike(plan).id()))
                    .contains(
                        "It moves "
                            + words.share(plan.moved())
                            + " of children from the audited plan.",
                        "Counted from “old”, it moves "
                            + words.share(plan.change().orElseThrow().moved())));
  }

  @Test
  void aProofPointsToTheMethodWhichListsEveryLimitAndThoseThatItRestsOn() {
    assertThat(panel(REPORT, "better-parity")).contains("It is proved", "The proof’s limits");
    assertThat(Examples.text(REPORT))
        .contains(
            "in number by at most 25%. No Plumbline’s rule, not law",
            "nearest to it. Yes Plumbline’s rule",
            "than it has in the audited plan. Yes",
            "more than 4.00 travel units away. Yes",
            "Proofs also assume the audited plan’s schools",
            "1.25 Plumbline’s default, not law change.ratio")
        .doesNotContain("lines cause");
  }

  @Test
  void onlyPlansDrawnWithGroupCountsSaySo() {
    assertThat(panel(REPORT, "better-parity")).contains("legal limits");
    assertThat(panel(REPORT, "ideal-parity")).contains("legal limits");
    assertThat(panel(REPORT, "greedy-spatial-inequality")).doesNotContain("legal limits");
    assertThat(panel(REPORT, "ideal-nearest")).contains("ignores seats").doesNotContain("legal");
  }

  @Test
  void eachDownloadIsAPublishedFileAndTheMovesHaveNames() {
    List<DataFile> files = Workers.onAllCores(workers -> DataFiles.of(TOWN, Locale.ROOT, workers));
    List<String> downloads =
        Pattern.compile("download=\"([^\"]+)\"")
            .matcher(REPORT)
            .results()
            .map(link -> link.group(1))
            .toList();

    assertThat(downloads).hasSize(2 * adoptable().size()).contains("plans/better-parity.csv");
    assertThat(files).extracting(DataFile::path).containsAll(downloads);
    assertThat(files)
        .filteredOn(file -> file.path().equals("plans/better-parity.named-moves.csv"))
        .singleElement()
        .extracting(DataFile::content)
        .asString()
        .startsWith("unit,unit_name,from,from_name,to,to_name,people");
  }

  @Test
  void aMergerIsCalledOneAndItsStudentsLossIsThePrice() {
    // Ten students with 1,000 each join ninety with 100: all then have 190.
    TestStudy study =
        TestStudy.assigning(0, 1, 2)
            .kind(StudyKind.FUNDING)
            .grid(3)
            .people(10, 90, 100)
            .funding(10_000, 9_000, 20_000)
            .with(Leeway.moving(0.4).minUnits(0).anyShapes().effort(0.02));

    assertThat(panel(Examples.report(Plumbline.audit(study.build())), "better-spatial-inequality"))
        .contains(
            "It merges one district into another.",
            "d0, merged into d1 1,000 190 (worse)",
            "Funding per student falls for 10 students, by up to 81%, and rises for 90.");
  }
}
