package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.testing.Cracked;
import org.plumbline.testing.TestStudy;

/** The cards' sentences, which the terminal prints too. Each expected figure is worked by hand. */
class VerdictLinesTest {
  private static final int PARITY = 0;
  private static final int PROPORTIONALITY = 1;
  private static final int ENVY = 2;
  private static final int SPATIAL = 3;
  private static final int LOCAL = 4;

  private static List<String> lines(TestStudy study) {
    return VerdictLines.of(Examples.quickAudit(study), Locale.ROOT);
  }

  /** Two schools, each with one unit. */
  private static TestStudy pair(double[] a, double[] b) {
    return TestStudy.assigning(0, 1).grid(2).group("A", a).group("B", b);
  }

  private static double[] counts(double... byUnit) {
    return byUnit;
  }

  @Test
  void aFailureSaysWhoAndByHowMuch() {
    List<String> lines = lines(pair(counts(10, 0), counts(0, 30)).values(10, 90));

    assertThat(lines.get(PARITY))
        .isEqualTo(
            "Demographic parity: Not met. Both schools are more than 10 percentage points off"
                + " the overall mix. At d0, the furthest off, A children make up 100%, against 25%"
                + " overall.");
    assertThat(lines.get(PROPORTIONALITY))
        .endsWith(
            "Not met. A children attend schools scoring 10.0 on average, short of the 45.0 that the test asks. At best they could have 90.0. The shortfall is within the few seats’ slack that the test’s authors allow.");
    assertThat(lines.get(ENVY))
        .contains(
            "Not met.",
            "A children attend schools scoring 10.0",
            "seats of B children within their reach, A children could have 90.0");
    assertThat(lines.get(SPATIAL)).contains("d1 scores 90.0", "d0 scores 10.0");
  }

  @Test
  void tiesNameNoWinnerOrLoser() {
    List<String> lines = lines(pair(counts(5, 5), counts(5, 5)).values(50, 50));

    assertThat(lines.get(PARITY))
        .isEqualTo(
            "Demographic parity: Met. Every school is within 10 percentage points of the overall"
                + " mix.");
    List<String> confined =
        lines(
            pair(counts(5, 5), counts(5, 5))
                .values(40, 60)
                .travel(new double[][] {{1, 9}, {9, 1}})
                .reach(2));
    assertThat(confined.get(PROPORTIONALITY)).contains("No other way of seating children");
    assertThat(confined.get(ENVY)).endsWith("Every group’s schools score about 50.0 on average.");
    assertThat(lines.get(SPATIAL))
        .endsWith("Met. No school differs from a neighbour in its score.");
  }

  @Test
  void aPassThatAnyPlanWouldGetIsNotCalledMet() {
    String line = lines(pair(counts(10, 0), counts(0, 10)).values(80, 90)).get(PROPORTIONALITY);

    assertThat(line)
        .startsWith("Proportionality: Test too weak. Here even the worst plan would pass.")
        .contains("A children stand lowest, 0% of the way", "B children stand at 100%");
  }

  @Test
  void noEnvyStillTellsOfTheGapAndWhetherATradeClosesIt() {
    TestStudy near = pair(counts(30, 0), counts(0, 10)).values(60, 80);
    TestStudy far =
        pair(counts(30, 0), counts(0, 10))
            .values(60, 80)
            .travel(new double[][] {{1, 9}, {9, 1}})
            .reach(2);
    // A is too large to fit in the seats of B, so only a trade is left.
    assertThat(lines(near).get(ENVY))
        .contains(
            "Test too weak.",
            "A children attend schools scoring 60.0 on average; B children, 80.0.",
            "could close that gap, at the second group’s cost.");
    assertThat(lines(far).get(ENVY)).contains("would not close that gap.");
  }

  @Test
  void oneGroupIsUnmeasuredAndNamesTheKey() {
    List<String> lines = lines(TestStudy.assigning(0, 1).grid(2).group("A", 3, 4).values(1, 2));

    assertThat(lines).hasSize(5);
    assertThat(List.of(lines.get(PARITY), lines.get(PROPORTIONALITY), lines.get(ENVY)))
        .allSatisfy(line -> assertThat(line).contains(": Not measured. ", "units.groups"));
  }

  @Test
  void aCriterionThatWasNotSelectedIsUnmeasured() {
    Audit audit =
        Plumbline.audit(Examples.town().build(), new Scope(Set.of("parity"), false, false));

    assertThat(VerdictLines.of(audit, Locale.ROOT).subList(1, 5))
        .allSatisfy(line -> assertThat(line).contains("Not measured. It was not among"));
  }

  @Test
  void anAdvisoryCriterionNeitherPassesNorFails() {
    assertThat(lines(Examples.town()).get(LOCAL)).startsWith("Local fairness: For information.");
    assertThat(lines(Examples.election("Blue", "Red").ensemblePlans(0)).get(PARITY))
        .startsWith("Demographic parity: For information.")
        .contains("districts", "A residents make up")
        .doesNotContain("school", "children");
  }

  @Test
  void aCrackedSideLeadsWithItsStrength() {
    assertThat(lines(Cracked.line()).get(LOCAL))
        .startsWith(
            "Local fairness: Not met. Blue supporters who are outvoted in their districts could fill 73% of a new");
  }

  @Test
  void aNameWithALineBreakStaysOnOneLine() {
    assertThat(lines(Examples.town("A\nB", "C\u2028D")))
        .allSatisfy(line -> assertThat(line).doesNotContain("\n", "\u2028"));
  }
}
