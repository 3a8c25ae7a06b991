package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintBasis;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/** A complaint gives the facts that the other side would give. */
class ComplaintCandourTest {
  private static final double[][] ROWS = {{1, 2}, {1, 2}, {2, 1}, {2, 1}};

  private static Map<String, String> pages(Audit audit) {
    Map<String, String> text = new HashMap<>();
    Examples.pages(audit, List.of(), Locale.ROOT)
        .forEach((path, html) -> text.put(path, Examples.text(html)));
    return text;
  }

  private static Map<String, String> pages(TestStudy study) {
    return pages(Plumbline.audit(study.build()));
  }

  /** The middle unit leaves a district with 100 each for one with {@code after} each. */
  private static TestStudy moving(double after) {
    return TestStudy.assigning(0, 1, 1)
        .kind(StudyKind.FUNDING)
        .earlierPlan("before", 0, 0, 1)
        .group("A", 0, 30, 0)
        .group("B", 70, 0, 0)
        .group("C", 0, 0, 10)
        .funding(7000, 3000, 40 * after - 3000);
  }

  @Test
  void moversWhoGainFundingAreSaidToAndDoNotLead() {
    Audit gain = Examples.quickAudit(moving(200));
    Audit loss = Examples.quickAudit(moving(80));

    assertThat(gain.complaints().get(0).id()).isNotEqualTo("burden-a");
    assertThat(pages(gain).get("complaints/burden-a.html"))
        .containsPattern(
            "Those who are moved gain: their average funding goes from 100\\S* to 200");
    assertThat(loss.complaints().get(0).id()).isEqualTo("burden-a");
    assertThat(pages(loss).get("index.html"))
        .contains("Funding falls for 30 students, by up to 20%")
        .doesNotContain("moved gain", "comes first");
  }

  @Test
  void aBurdenGivesTheSharesMovedUnderNeutralPlansAndNoVerdict() {
    Map<String, String> pages =
        pages(
            TestStudy.assigning(0, 1, 1, 1)
                .earlierPlan("before", 0, 0, 0, 1)
                .group("A", 40, 30, 30, 0)
                .group("B", 0, 0, 0, 50)
                .travel(ROWS));

    assertThat(pages.get("complaints/burden-a.html"))
        .contains("(audited) 60.0% 0.0%", "(neutral) 30.0% 0.0%", "Neutral plans move 30%")
        .doesNotContain("worse than each");
  }

  @Test
  void aParityComplaintCountsHeadsAndSaysThatNobodyPublishedIt() {
    Map<String, String> pages =
        pages(
            TestStudy.assigning(0, 0, 1, 1)
                .earlierPlan("before", 0, 0, 1, 1)
                .group("A", 20, 5, 0, 0)
                .group("B", 5, 10, 50, 50)
                .travel(ROWS));

    assertThat(pages.get("complaints/parity-a.html"))
        .contains("they number 25 of 40", "names no publisher and gives no date");
    assertThat(pages.get("index.html"))
        .contains("none is about something that the plan makes worse")
        .doesNotContain("Much the same under the baseline.");
  }

  @Test
  void aDistrictsComplaintGivesTheOverallAmountTheSizesAndWhoPays() {
    Map<String, String> pages =
        pages(
            TestStudy.assigning(0, 1, 2, 3)
                .kind(StudyKind.FUNDING)
                .people(300, 100, 200, 200)
                .funding(30_000, 50_000, 40_000, 40_000)
                .grid(4)
                .with(Leeway.moving(0.5).minUnits(0).anyShapes().effort(0.02)));

    assertThat(pages.entrySet())
        .filteredOn(page -> page.getKey().startsWith("complaints/spatial"))
        .extracting(Map.Entry::getValue)
        .allSatisfy(page -> assertThat(page).contains("All 47 US states", "Students there"))
        .anySatisfy(
            page ->
                assertThat(page)
                    .contains(
                        "Its own figure is below the average for all students, 200",
                        "It has 300 students, and its neighbour has 100",
                        "who pay for the gain: 100 from d1 (who lose 60%"));
  }

  @Test
  void aRemedyIsSaidToHelpOnlyBeyondTheMarginAndOnlyAFailedTestIsNamed() {
    Audit audit = Plumbline.audit(Examples.town().build());
    Map<String, String> pages = pages(audit);
    AuditView view = new AuditView(audit, Locale.ROOT);
    FiledComplaint filed =
        audit.complaints().stream()
            .filter(each -> each.complaint().remedy().isPresent())
            .filter(each -> pages.get(each.pageFile()).contains("would help"))
            .findFirst()
            .orElseThrow();
    FiledComplaint slight =
        new FiledComplaint(
            filed.id(),
            asSlightImprovement(filed.complaint()),
            filed.appraisal(),
            filed.table(),
            false);
    ComplaintPage page = new ComplaintWriter(view, slight).page();

    assertThat(page.remedy().get(0).toString())
        .contains("changes little overall")
        .doesNotContain("would help", "address alone");
    assertThat(page.title())
        .doesNotContainIgnoringCase(
            Presenters.forComplaint(view, filed.complaint()).wording("name"));
  }

  private static Complaint asSlightImprovement(Complaint own) {
    ComplaintBasis basis = own.basis();
    return new Complaint(
        own.kind(),
        own.group(),
        Complaint.Grounds.IMPROVEMENT,
        own.claim(),
        own.affected(),
        own.figures(),
        own.districts(),
        own.against(),
        own.evidence(),
        own.remedy(),
        new ComplaintBasis(
            basis.figure(),
            basis.lowerIsBetter(),
            100,
            basis.harm(),
            basis.measure(),
            basis.stands()),
        own.counts());
  }

  @Test
  void anElectoralComplaintGivesTheSeatsAndTheOtherPlans() {
    TestStudy cracked =
        TestStudy.assigning(0, 1, 2, 0, 1, 2, 0, 1, 2)
            .kind(StudyKind.ELECTIONS)
            .earlierPlan("rows", 0, 0, 0, 1, 1, 1, 2, 2, 2)
            .people(10, 10, 10, 10, 10, 10, 10, 10, 10)
            .party("Red", 9, 9, 9, 1, 1, 1, 1, 1, 1)
            .party("Blue", 1, 1, 1, 9, 9, 9, 9, 9, 9)
            .grid(3)
            .ensemblePlans(2000);

    assertThat(pages(cracked).entrySet())
        .filteredOn(page -> page.getKey().startsWith("complaints/local"))
        .isNotEmpty()
        .allSatisfy(
            page ->
                assertThat(page.getValue())
                    .contains(
                        "the Red side would win 0 of 3 seats",
                        "of neutral maps",
                        "other given plan"));
  }
}
