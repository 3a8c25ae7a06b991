package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.report.data.DataFile;
import org.plumbline.testing.TestStudy;

class PagesTest {
  private static final Audit TOWN =
      Plumbline.audit(
          Examples.town().earlierPlan("old", 0, 0, 1, 1, 0, 0, 1, 1, 0, 2, 2, 1).build());
  private static final List<DataFile> FILES =
      List.of(DataFile.published("audit.json", DataFile.Kind.FIGURES, "{}"));
  private static final Map<String, String> PAGES = Examples.pages(TOWN, FILES, Locale.ROOT);
  private static final String REPORT = PAGES.get("index.html");

  private static List<String> matches(String regex, String html) {
    return Pattern.compile(regex).matcher(html).results().map(match -> match.group(1)).toList();
  }

  @Test
  void sectionsComeInTheirOrder() {
    assertThat(matches("<section id=\"([\\w-]+)\"", REPORT))
        .containsSubsequence("answer", "verdicts", "cautions", "complaints", "plans")
        .containsSubsequence("plans", "parity", "proportionality", "envy", "spatial-inequality")
        .containsSubsequence("spatial-inequality", "local-fairness", "districts", "method");
  }

  @Test
  void everyLinkLeadsSomewhere() {
    List<String> ids = matches(" id=\"([^\"]+)\"", REPORT);

    assertThat(ids)
        .doesNotHaveDuplicates()
        .containsAll(matches("<a [^>]*href=\"#([^\"?]+)\"", REPORT));
    assertThat(matches("href=\"(complaints/[^\"]+)", REPORT))
        .isNotEmpty()
        .containsExactlyElementsOf(
            TOWN.complaints().stream().map(FiledComplaint::pageFile).toList())
        .allMatch(PAGES::containsKey);
  }

  @Test
  void thePolicyAllowsItsOwnScriptsAndNoHost() throws NoSuchAlgorithmException {
    String policy = Assets.of("", List.of("a\nb"), List.of("data:")).policy();
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(new byte[] {'a', '\n', 'b'});

    assertThat(policy)
        .startsWith("default-src 'none'")
        .contains("script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "';");
    assertThat(PAGES.values())
        .allSatisfy(
            html ->
                assertThat(matches("Content-Security-Policy\" content=\"([^\"]+)", html))
                    .singleElement()
                    .asString()
                    .doesNotContain("http", "*", "unsafe-eval"));
  }

  @Test
  void aComplaintStandsAloneWithoutScripts() {
    FiledComplaint filed = TOWN.complaints().get(0);
    String html = PAGES.get(filed.pageFile());

    assertThat(html).doesNotContain("<script");
    assertThat(Examples.text(html))
        .containsSubsequence(
            filed.complaint().claim().text(),
            "The standard applied",
            "The numbers",
            "A remedy, and its cost to others",
            "draws no legal conclusion",
            filed.evidenceFile(),
            "plumbline verify STUDY DIR");
  }

  @Test
  void aCardShowsTheChangeFromTheBaseline() {
    String same =
        Examples.text(
            Examples.report(
                Examples.quickAudit(
                    Examples.town().earlierPlan("old", 0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 2, 2))));

    assertThat(Examples.text(REPORT))
        .containsPattern(
            "Parity gap Baseline [\\d.]+% This plan [\\d.]+% Neutral plan [\\d.]+% \\w+ than the baseline");
    assertThat(same)
        .contains("Much like the baseline", "Nobody changes school")
        .doesNotContain("Better than the baseline", "Worse than the baseline");
  }

  @Test
  void aTravelTableIsNeverCalledKilometres() {
    assertThat(PAGES.values()).noneMatch(html -> Examples.text(html).contains(" km"));
    assertThat(Examples.text(REPORT)).contains("travel units");
  }

  @Test
  void defaultsAreCalledOursAndNotLaw() {
    assertThat(Examples.text(REPORT))
        .contains("10 Plumbline’s default, not law criteria.parity.tolerance");
  }

  @Test
  void withheldCountsAreNotInTheListOfMoves() {
    Audit withheld = Plumbline.audit(Examples.town().withoutUnitCounts().build());

    assertThat(Examples.text(REPORT)).contains("From To Areas Children");
    assertThat(Examples.text(Examples.report(withheld)))
        .contains("From To Areas d")
        .doesNotContain("From To Areas Children");
  }

  @Test
  void aStudyWithNoCriterionLooksUnmeasuredAndStillComparesItsPlans() {
    String html =
        Examples.report(
            Examples.quickAudit(
                TestStudy.assigning(0, 0, 1, 1)
                    .people(5, 5, 5, 5)
                    .capacities(8, 20)
                    .earlierPlan("old", 0, 0, 0, 1)));

    assertThat(matches("class=\"card (\\w+)", html)).isEmpty();
    assertThat(matches("class=\"status (\\w+)", html)).containsExactly("unmeasured");
    assertThat(Examples.text(html))
        .contains("falls from 7 to 2", "one would be over its stated capacity, by 2.");
  }

  @Test
  void smallFilesAreInsideThePageAndLargeOnesBesideIt() {
    List<DataFile> files =
        List.of(
            DataFile.published("plans/é #1.csv", DataFile.Kind.PLAN, "é".repeat(1_000_000)),
            DataFile.published("audit.json", DataFile.Kind.FIGURES, "{}"));

    assertThat(Examples.pages(TOWN, files, Locale.ROOT).get("index.html"))
        .contains("href=\"data:application/json;base64,e30=\"", "href=\"plans/%C3%A9%20%231.csv\"");
  }

  @Test
  void aTranslationNeedsOnlyABundle() {
    String html = Examples.pages(TOWN, List.of(), Locale.GERMAN).get("index.html");

    assertThat(html).contains("<html lang=\"de\"");
    assertThat(Examples.text(html)).contains("120 Kinder in 3 Schulen", "Nicht erfüllt");
  }

  @Test
  void theMachinesLocaleChangesNothing() {
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(Examples.pages(TOWN, FILES, Locale.ROOT)).isEqualTo(PAGES);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aSitesIndexDoesNotClearAStudyThatWasNotTested() {
    Audit untested = Examples.quickAudit(TestStudy.assigning(0, 1).people(5, 5));

    assertThat(SiteIndex.entry(untested, "a", Locale.ROOT).summary())
        .contains("None of the five tests could be run")
        .doesNotContain("complaint");
  }

  @Test
  void aSitesIndexLinksByRelativePathAndOwnsUpToFailures() {
    String html =
        SiteIndex.render(
            List.of(
                SiteIndex.entry(TOWN, "a:b/north side", Locale.ROOT),
                SiteIndex.failure("south", "units.csv is missing")),
            Locale.ROOT);

    assertThat(matches("<a href=\"([^\"]+)", html))
        .containsExactly("a%3Ab/north%20side/index.html");
    assertThat(Examples.text(html))
        .containsSubsequence(
            "Demographic parity Not met", "south", "could not be audited", "units.csv");
  }
}
