package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.model.Message;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Warning;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Setting;
import org.plumbline.testing.TestStudy;

class CriterionSectionsTest {
  private static final Scope WITH_YARDSTICKS = new Scope(Scope.EVERYTHING.criteria(), true, true);

  private static String section(Audit audit, String id) {
    String html = Examples.report(audit);
    int start = html.indexOf("<section id=\"" + id + "\"");
    return Examples.text(html.substring(start, html.indexOf("</section>", start)));
  }

  private static TestStudy sameMix(double capacity) {
    return TestStudy.assigning(0, 1)
        .group("White", 80, 80)
        .group("Black", 20, 20)
        .values(90, 60)
        .capacities(capacity, capacity);
  }

  /** B lives by the poor school, 2 from the good one. */
  private static TestStudy apart(double size) {
    return TestStudy.assigning(0, 1)
        .group("A", size, 0)
        .group("B", 0, size)
        .values(100, 10)
        .travel(new double[][] {{1, 2}, {2, 1}})
        .reach(2);
  }

  @Test
  void envyBetweenEqualGroupsSaysSoAndNamesTheEmptySeats() {
    Audit audit = Examples.quickAudit(sameMix(150));
    assertThat(audit.audited().finding(EnvyFinding.class).orElseThrow().pairs())
        .containsExactly(new EnvyFinding.Pair("Black", "White", 600, 15, 600 / 90.0, true));
    assertThat(section(audit, "envy"))
        .contains(
            "Black and White children alike attend schools scoring 75.0",
            "could have 90.0 by filling empty seats",
            "shows no disadvantage");
  }

  @Test
  void emptySeatsAreNamedOnlyWhenTheyGiveTheWholeGain() {
    assertThat(section(Examples.quickAudit(sameMix(120)), "envy")).contains("empty seats");
    assertThat(section(Examples.quickAudit(sameMix(119)), "envy"))
        .contains("could have 90.0")
        .doesNotContain("empty seats");
  }

  @Test
  void aShortfallIsGivenInSeatsBesideThePapersSlack() {
    Audit audit = Examples.quickAudit(apart(50));
    var groups = audit.audited().finding(ProportionalityFinding.class).orElseThrow().groups();
    assertThat(groups.values())
        .extracting(ProportionalityFinding.Standing::shortfallSeats)
        .containsExactly(0.0, (5000 / 2 - 500) / 100.0);
    assertThat(section(audit, "proportionality"))
        .contains("20 for B children", "4 seats for two groups")
        .doesNotContain("is within the few seats");
    assertThat(section(Examples.quickAudit(apart(10)), "proportionality"))
        .contains("4 for B children", "is within the few seats");
  }

  @Test
  void aVerdictThatFlipsSaysWhere() {
    Audit audit = Plumbline.audit(apart(50).build(), WITH_YARDSTICKS);
    assertThat(audit.appraisals().get("envy").differingFrom(Verdict.VIOLATED)).hasSize(2);
    assertThat(section(audit, "envy"))
        .contains(
            "The verdict would be “Met” with a travel limit of 1.00 travel units or 1.50 travel units.",
            "The audit’s limit is 2.00 travel units.",
            "The verdict changes under 2 of 6 other settings",
            "scores taken as ranks Not met");
    assertThat(section(audit, "parity"))
        .contains(
            "does about as well as zones drawn by distance", ": 50.0%, against 50.0% and 50.0%.")
        .doesNotContain("The verdict would be");
  }

  @Test
  void fundingHasItsCurrencyAndItsPlaceAmongTheStates() {
    TestStudy study = Examples.town().kind(StudyKind.FUNDING);
    assertThat(section(Examples.quickAudit(study), "spatial-inequality"))
        .contains("own currency", "sets none", "All 47 US states", "money is taken to move")
        .doesNotContain("$");
    Settings.Report dollars =
        new Settings.Report(
            Optional.of("pass rate"),
            Optional.empty(),
            Optional.of("USD"),
            Settings.Distances.MILES,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    Audit audit = Examples.quickAudit(study.report(dollars));
    assertThat(section(audit, "spatial-inequality"))
        .contains("has $75.0")
        .doesNotContain("own currency");
    assertThat(section(audit, "envy")).contains("“Score” means: pass rate.");
    assertThat(Examples.text(Examples.report(audit)))
        .contains("travel units")
        .doesNotContain("miles");
  }

  @Test
  void ourRulesForDefaultsAreCalledOurs() {
    AuditView view = new AuditView(Examples.quickAudit(Examples.election("X", "Y")), Locale.ROOT);
    assertThat(Presenters.of(view).stream().flatMap(each -> each.auditedSettings().stream()))
        .filteredOn(setting -> setting.fallback() == Setting.Default.FROM_PLAN)
        .extracting(Setting::key)
        .containsExactly("criteria.local-fairness.ideal-size");
  }

  @Test
  void studyKeysAreAdviceAndNoPartOfAReason() {
    AuditView view =
        new AuditView(Examples.quickAudit(TestStudy.assigning(0, 1).people(1, 1)), Locale.ROOT);
    assertThat(Presenters.of(view))
        .allSatisfy(
            presenter -> {
              assertThat(presenter.whyUnmeasured().orElseThrow())
                  .doesNotContain("units.", "sites.");
              assertThat(presenter.advice().orElseThrow()).contains("units.");
            });
  }

  @Test
  void anUncontestedDistrictIsNamedBesideThePartisanFigures() {
    Audit plain = Examples.quickAudit(Examples.election("X", "Y"));
    Study study = plain.study();
    Warning warning =
        new Warning(
            "uncontested-district", Message.of("geography.uncontested-district", "Now", 1, "East"));
    Study warned =
        new Study(
            study.title(),
            study.kind(),
            study.notes(),
            study.units(),
            study.geography(),
            study.sites(),
            study.travel(),
            study.plans(),
            study.audited(),
            study.settings(),
            study.backdrop(),
            study.inputs(),
            List.of(warning));
    assertThat(section(plain, "votes"))
        .contains("does not say which election")
        .doesNotContain("uncontested");
    assertThat(section(Plumbline.audit(warned, plain.scope()), "votes"))
        .contains("one district looks uncontested: East")
        .doesNotContain("Use an election");
  }

  @Test
  void everyChartHasATableOfItsValues() {
    double[] many = new double[20];
    Arrays.setAll(many, unit -> 1 + unit);
    int[] own = new int[many.length];
    Arrays.setAll(own, unit -> unit);
    TestStudy crowded =
        TestStudy.assigning(own).grid(5).group("A", many).group("B", many).funding(many);
    for (Audit audit :
        List.of(
            Plumbline.audit(Examples.town().build(), Scope.EVERYTHING),
            Plumbline.audit(Examples.election("X", "Y").build(), Scope.EVERYTHING),
            Examples.quickAudit(crowded))) {
      List<String> charts =
          Pattern.compile("(?s)<div class=\"chart .*?</figure>")
              .matcher(Examples.report(audit))
              .results()
              .map(MatchResult::group)
              .toList();
      assertThat(charts)
          .isNotEmpty()
          .allSatisfy(
              chart ->
                  assertThat(chart)
                      .containsPattern("(?s)<details.*<tbody>.*>[^<]*(\\d|None)[^<]*<.*</tbody>"));
    }
  }
}
