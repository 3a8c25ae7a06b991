package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.Scope;
import org.plumbline.report.page.opening.Opening;
import org.plumbline.report.page.section.GivenPlanRanking;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.Folders;

class ScenarioPagesTest {
  private static final String STUDY =
      """
      units: {file: units.csv, population: people, order: place}
      sites: {file: schools.csv, capacity: seats}
      plans:
        today: {column: zone, title: Today}
        shut: {from: today, close: [Elm], title: A plan that does without the school on Elm}
        listed: {from: today, moves: {a: Ash}, title: Listed}
        built: {from: today, capacity: {Elm: 15}, title: Extension}
      """;

  @TempDir Path folder;

  private Audit audit(String audited) {
    Path study =
        Folders.write(
            folder,
            Map.of(
                "audit.yaml", STUDY,
                "units.csv",
                    "id,people,place,zone\na,10,1,Oak\nb,10,2,Oak\nc,20,3,Elm\nd,10,4,Ash\n",
                "schools.csv", "id,seats\nOak,20\nElm,10\nAsh,30\n"));
    return Plumbline.audit(
        Plumbline.read(study, "audit=" + audited),
        new Scope(Scope.EVERYTHING.criteria(), false, false));
  }

  private static String opening(Audit audit) {
    return Opening.answers(new AuditView(audit, Locale.ROOT)).stream()
        .map(Opening.Answer::text)
        .collect(Collectors.joining(" "));
  }

  @Test
  void anAuditedPlanThatPlumblineDrewSaysSoFirstWithItsRule() {
    Audit audit = audit("shut");

    assertThat(opening(audit))
        .startsWith("Plumbline drew part of this plan, seeking least crowding, then moves");
    assertThat(Examples.text(Examples.report(audit)))
        .contains("on Elm” (partly drawn by Plumbline), against the baseline “Today”.");
  }

  @Test
  void anOptionThatPlumblineDrewSaysSoHoweverLongItsTitle() {
    Audit audit = audit("listed");

    assertThat(opening(audit))
        .contains(
            "…” (partly drawn by Plumbline, seeking least crowding, moves and travel) is the best")
        .doesNotContain("part of this plan");
    assertThat(Examples.text(Examples.report(audit)))
        .contains("on Elm (partly drawn by Plumbline)", "It sought the fewest over capacity")
        .doesNotContain("Listed (partly", "Extension (partly");
  }

  @Test
  void anExtensionIsAPlanOfItsOwnWithItsOwnSeats() {
    Audit audit = audit("listed");
    GivenPlanRanking ranking = new GivenPlanRanking(new AuditView(audit, Locale.ROOT));

    assertThat(ranking.identical()).isEmpty();
    assertThat(ranking.unbeaten()).extracting(PlanAudit::id).containsExactly("shut", "built");
    assertThat(Examples.text(Examples.report(audit))).contains("133% of 15");
  }
}
