package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.model.Settings;
import org.plumbline.testing.TestStudy;

class ComplaintPageTest {
  private static final double[][] ROWS = {{1, 2}, {1, 2}, {2, 1}, {2, 1}};

  private static Map<String, String> pages(TestStudy study) {
    Map<String, String> text = new HashMap<>();
    Examples.pages(Plumbline.audit(study.build()), List.of(), Locale.ROOT)
        .forEach((path, html) -> text.put(path, Examples.text(html)));
    return text;
  }

  @Test
  void onlyWhatIsWorseIsWordedAsThePlansDoing() {
    Map<String, String> drawn =
        pages(
            TestStudy.assigning(0, 1, 0, 1)
                .earlierPlan("before", 0, 0, 1, 1)
                .group("A", 9, 0, 9, 0)
                .group("B", 0, 9, 0, 9)
                .travel(ROWS));
    Map<String, String> housing =
        pages(
            TestStudy.assigning(0, 0, 1, 1)
                .earlierPlan("before", 0, 0, 1, 1)
                .group("A", 9, 9, 0, 0)
                .group("B", 0, 0, 9, 9)
                .travel(ROWS));

    assertThat(drawn.get("complaints/parity-a.html"))
        .contains(
            "Audited (audited) 100.0%",
            "before (baseline) 0.0%", "(neutral) 0.0%", "The plan makes this worse");
    assertThat(drawn.get("index.html")).doesNotContain("neutral plan would draw");
    assertThat(housing.get("complaints/parity-a.html"))
        .contains("nothing here shows it to be this plan’s doing")
        .doesNotContain("worse");
    assertThat(housing.get("index.html"))
        .contains("2 complaints that a neutral plan would draw too");
  }

  @Test
  void aPageNamesItsPublisherDateAndAddress() {
    Settings.Report report =
        new Settings.Report(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Settings.Distances.KILOMETRES,
            Optional.of("The parents"),
            Optional.of(URI.create("https://example.org/audit/")),
            Optional.of(LocalDate.of(2027, 1, 14)),
            Optional.empty());

    assertThat(
            pages(TestStudy.assigning(0, 1).group("A", 9, 0).group("B", 0, 9).report(report))
                .get("complaints/parity-a.html"))
        .contains(
            "The parents",
            "14 January 2027",
            "https://example.org/audit/",
            "evidence/parity-a.table.csv");
  }

  @Test
  void aRemedyGivesTheComplainantsFiguresAndNeverTheLowestGroups() {
    assertThat(pages(Examples.town()).entrySet())
        .filteredOn(
            page ->
                page.getKey().startsWith("complaints/") && page.getValue().contains("would help"))
        .isNotEmpty()
        .allSatisfy(
            page ->
                assertThat(page.getValue())
                    .contains("What it does for those who complain")
                    .doesNotContainIgnoringCase("lowest group’s"));
  }

  @Test
  void noPlanIsOfferedForASchoolsScore() {
    Map<String, String> pages =
        pages(TestStudy.assigning(0, 0, 1, 1).people(9, 9, 9, 9).values(20, 90).grid(4));

    assertThat(pages.entrySet())
        .filteredOn(page -> page.getKey().startsWith("complaints/spatial"))
        .singleElement()
        .satisfies(
            page ->
                assertThat(page.getValue())
                    .contains("Moving lines cannot change a school’s score"));
  }
}
