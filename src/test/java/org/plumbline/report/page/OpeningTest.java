package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.Scope;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.opening.Opening;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.testing.TestStudy;

/** The answer with which the report opens. Each expected figure is worked by hand. */
class OpeningTest {
  private static final String LONG =
      "a name that goes on for a great many more words than any should";

  private static String opening(Audit audit) {
    return String.join(" ", VerdictLines.opening(audit, Locale.ROOT));
  }

  private static String opening(TestStudy study) {
    return opening(Examples.quickAudit(study));
  }

  private static int words(String text) {
    return text.split("[\\s\u00a0]+", -1).length;
  }

  private static Audit withYardsticks(TestStudy study) {
    return Plumbline.audit(study.build(), new Scope(Scope.EVERYTHING.criteria(), true, false));
  }

  /** The best of three schools closes, and its 70 White and 30 Black children go to the next. */
  static TestStudy closingTheBest(double next, double last) {
    return TestStudy.assigning(1, 1, 2)
        .grid(3)
        .group("White", 70, 70, 30)
        .group("Black", 30, 30, 70)
        .values(95, next, last)
        .capacities(100, 200, 100)
        .earlierPlan("today", 0, 1, 2);
  }

  @Test
  void aClosureIsNamedWithWhoMovesAndWhere() {
    // 70 of 170 White children move, and 30 of 130 Black.
    assertThat(opening(closingTheBest(60, 55)))
        .startsWith(
            "What changes? The plan closes d0. It moves 41% of White children and 23% of the rest."
                + " All White movers go to lower-scoring schools. Every group’s average score falls.")
        .contains(
            "Black children, whose schools score 57.3 (65.4 before), against 59.1 for White children.")
        .contains(
            "Whether that is the plan’s doing was not tested.",
            "No new plan was searched for.",
            "No other settings were tried.");
  }

  @Test
  void aSubgroupLeadsWhenItIsMovedMost() {
    assertThat(opening(closingTheBest(60, 55).subgroup("Poor", 40, 5, 5)))
        .contains("It moves 80% of Poor children and 24% of the rest.");
  }

  @Test
  void aFewPeopleOrAnEvenBurdenSingleOutNoGroup() {
    TestStudy study =
        TestStudy.assigning(1, 1, 0)
            .group("A", 50, 50, 100)
            .group("B", 50, 50, 100)
            .group("C", 2, 0, 0)
            .earlierPlan("old", 0, 1, 0);

    assertThat(opening(study)).startsWith("What changes? The plan moves 25% of children.");
  }

  @Test
  void oneOrAnUnchangedPlanClaimsNoChange() {
    assertThat(opening(Examples.town()))
        .startsWith("Who fares worst?")
        .doesNotContain("What changes?");
    assertThat(opening(Examples.town().earlierPlan("old", 0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 2, 2)))
        .startsWith("What changes? Nobody changes school. Who");
  }

  @Test
  void onlyWhatIsWorseThanNeutralIsThePlansDoing() {
    // A lives by the better school and B by the worse; both schools are within everyone's reach.
    Function<int[], TestStudy> study =
        zones ->
            TestStudy.assigning(zones)
                .group("A", 30, 0)
                .group("B", 0, 30)
                .values(90, 10)
                .travel(new double[][] {{1, 2}, {2, 1}})
                .reach(2);

    assertThat(opening(withYardsticks(study.apply(new int[] {0, 1}))))
        .contains("B children, whose schools score 10.0", "Nearest-school zones do much the same.")
        .doesNotContain("doing");
    assertThat(opening(withYardsticks(study.apply(new int[] {1, 0}))))
        .contains(
            "A children, whose schools score 10.0",
            "That is partly the plan’s doing: neutral zones give them at least 90.0.");
  }

  @Test
  void aVerdictThatFlipsSaysSoWhereverItIsGiven() {
    // At half the reach, nobody can get to the other school.
    Audit audit =
        withYardsticks(
            TestStudy.assigning(0, 1)
                .group("A", 30, 0)
                .group("B", 0, 30)
                .values(90, 10)
                .travel(new double[][] {{1, 2}, {2, 1}})
                .reach(2));
    String flip = "with a travel limit of 1.50";

    assertThat(opening(audit)).contains("Proportionality would pass " + flip, "scores");
    assertThat(VerdictLines.of(audit, Locale.ROOT).get(2))
        .startsWith("Envy-freeness: Not met.")
        .contains("would be “Met” with a travel limit of 1.00");
    assertThat(Examples.text(Examples.report(audit)))
        .containsSubsequence(
            "Tests of fairness: 3 of five ran", "The verdict would be", "Before you rely");
  }

  @Test
  void aStudyWithNoGroupsLeadsWithCrowdingAndItsBestOptions() {
    TestStudy study =
        TestStudy.assigning(0, 0, 0, 1, 1)
            .people(5, 5, 5, 5, 5)
            .capacities(10, 15)
            .earlierPlan("old", 0, 0, 0, 0, 1)
            .earlierPlan("even", 0, 0, 1, 1, 1)
            .earlierPlan("part", 0, -1, -1, -1, 1);

    assertThat(opening(study))
        .contains(
            "The plan moves 20% of children. The number over capacity falls from 10 to 5.",
            "One school is over capacity. d0 is fullest, at 150% (200% before).",
            "“even” is the best of 3 given plans on number over capacity",
            ": 0, not 5, moving 40% of children.",
            "None of the five fairness tests ran.")
        .doesNotContain("“part”");
  }

  @Test
  void fundingLeadsWithTheWidestGapAndFollowsThoseWhoLose() {
    // A district of 20 at 200 each splits into one at 100 and one at 300.
    TestStudy study =
        TestStudy.assigning(0, 1, 2)
            .kind(StudyKind.FUNDING)
            .grid(3)
            .people(10, 10, 10)
            .funding(1000, 3000, 2500)
            .earlierPlan("old", 0, 0, 2);

    assertThat(opening(study))
        .startsWith(
            "Who fares worst? d0, with 100 per student, against 217 overall. Widest border gap: d0 (100) to d1 (300).")
        .contains(
            "The plan creates d1.",
            "Funding falls for 10 students, by up to 50% each, and rises for 10.",
            "Those left in d0 lose 50%.");
  }

  @Test
  void anElectionLeadsWithSeats() {
    // Blue has 52 of 120 votes, and carries only the first district.
    assertThat(opening(Examples.election("Blue", "Red").ensemblePlans(0)))
        .startsWith(
            "Who wins? With 43% of the two-party vote, the Blue side would win 1 of 3 districts. No neutral maps show");
  }

  @Test
  void aRemedyGivesItsGainItsMoversFromTodayAndWhatStillFails() {
    Audit audit =
        Plumbline.audit(
            Examples.town().earlierPlan("old", 0, 0, 1, 1, 0, 0, 1, 1, 0, 2, 2, 1).build());
    AuditView view = new AuditView(audit, Locale.ROOT);
    Opening.Answer remedy = Opening.answers(view).get(2);
    PlanAudit plan = audit.plan(remedy.anchor().substring("plan-".length())).orElseThrow();

    assertThat(remedy.text())
        .containsPattern(
            "^A plan drawn by counting A and B children raises A children’s score from 26.9 to [\\d.]+")
        .contains(
            "It moves "
                + view.words().share(plan.change().orElseThrow().moved())
                + " of children (audited plan: 17%)",
            "It sends "
                + view.words().count(plan.change().orElseThrow().peopleToHigherValue())
                + " to higher-scoring schools",
            "to lower (audited plan: 10).",
            "still fail",
            "Such counting has legal limits.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"riverton", "tamarack-county", "westmere", "corridor"})
  void aSampleAnswersEveryQuestionWithinTheLimit(String sample) {
    Audit audit =
        Plumbline.audit(
            Plumbline.read(
                Path.of("inputs", sample), "alternatives.effort=0.01", "ensemble.plans=0"));

    assertThat(opening(audit))
        .contains("Who fares worst?", "What could be done?", "How sure?", "Figures ")
        .doesNotContain("See the report");
    assertThat(opening(audit).contains("What changes?"))
        .isEqualTo(audit.study().plans().size() > 1);
    assertThat(words(opening(audit))).isLessThanOrEqualTo(120);
  }

  @Test
  void randomStudiesKeepToTheLimitWhateverTheirNamesAndScope() {
    for (int seed = 0; seed < 45; seed++) {
      Random random = new Random(seed);
      Study study = RandomPagesTest.study(random, List.of(StudyKind.values()).get(seed % 3));
      Set<String> criteria =
          Criteria.ids().stream().filter(id -> random.nextInt(4) > 0).collect(Collectors.toSet());
      Scope scope = new Scope(criteria, random.nextBoolean(), random.nextBoolean());
      String text =
          opening(
              Plumbline.audit(seed % 2 == 0 ? study : Examples.suffixed(study, " " + LONG), scope));

      assertThat(words(text)).as(text).isLessThanOrEqualTo(120);
      assertThat(text)
          .contains("Who fares worst?", "What could be done?", "How sure?")
          .doesNotContain("NaN", "∞", "{", "  ");
      if (study.plans().size() > 1) {
        assertThat(text).contains("What changes?");
      }
    }
  }

  @Test
  void longGroupNamesStillLeaveAnAnswerToEveryQuestion() {
    String text =
        opening(
            Plumbline.audit(
                Examples.town("A " + LONG, "B " + LONG)
                    .earlierPlan(LONG.replace(' ', '-'), 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2)
                    .build()));

    assertThat(words(text)).isLessThanOrEqualTo(120);
    assertThat(text)
        .contains("What changes?", "Who fares worst?", "What could be done?", "How sure?");
  }

  @Test
  void roundedCountsSupportNoExactSplitOfTheMovers() {
    Audit published =
        PublicAudit.of(Examples.quickAudit(closingTheBest(60, 55).withoutUnitCounts()));

    assertThat(opening(published)).contains("Most White movers go to lower-scoring schools.");
  }

  @Test
  void theSitesIndexShowsIt() {
    Audit audit = Examples.quickAudit(closingTheBest(60, 55));

    assertThat(
            Examples.text(
                SiteIndex.render(List.of(SiteIndex.entry(audit, "a", Locale.ROOT)), Locale.ROOT)))
        .contains(opening(audit));
  }

  @Test
  void thePublishersRequestIsMarkedAsTheirs() {
    Settings.Report report =
        new Settings.Report(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Settings.Distances.KILOMETRES,
            Optional.of("The <b>Council</b>"),
            Optional.of(URI.create("https://example.org/audit/")),
            Optional.of(LocalDate.of(2027, 1, 14)),
            Optional.of("Keep <i>Oak</i> open."));

    assertThat(Examples.text(Examples.report(Examples.quickAudit(Examples.town().report(report)))))
        .containsSubsequence(
            "Published by The <b>Council</b> on 14 January 2027",
            "A request from The <b>Council</b>, in their own words. It is not a finding of the audit. Keep <i>Oak</i> open.",
            "published at https://example.org/audit/");
  }
}
