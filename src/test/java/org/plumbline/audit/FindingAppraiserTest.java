package org.plumbline.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.criteria.Comparison;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.Verdict;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.TestStudy;

class FindingAppraiserTest {
  /** Group A has the poor school, 3 km from the good one, where B lives. */
  private static TestStudy twoSchools() {
    return TestStudy.assigning(0, 1)
        .group("A", 10, 0)
        .group("B", 0, 10)
        .values(20, 90)
        .travel(new double[][] {{1, 3}, {3, 1}});
  }

  private static Audit audit(TestStudy study, String criterion, boolean yardsticks) {
    return Plumbline.audit(study.build(), new Scope(Set.of(criterion), yardsticks, false));
  }

  @Test
  void eachTrialHasTheVerdictOfAnAuditUnderThatSetting() {
    Audit audit = audit(twoSchools().reach(2.5), "envy", true);
    FindingAppraisal appraisal = audit.appraisals().get("envy");

    assertThat(appraisal.sensitivity().orElseThrow())
        .extracting(SensitivityTrial::value)
        .containsExactly(1.25, 1.875, 3.75, 5.0, "ranks", "shifted");
    assertThat(appraisal.differingFrom(audit.audited().findings().get("envy").verdict()))
        .extracting(SensitivityTrial::value)
        .containsExactly(3.75, 5.0);
    assertThat(appraisal.sensitivity().orElseThrow().get(2).finding())
        .isEqualTo(audit(twoSchools().reach(3.75), "envy", false).audited().findings().get("envy"));
    assertThat(appraisal.sensitivity().orElseThrow().get(4).finding())
        .isEqualTo(
            audit(twoSchools().reach(2.5).values(1, 2), "envy", false)
                .audited()
                .findings()
                .get("envy"));
    assertThat(appraisal.sensitivity().orElseThrow().get(5).finding())
        .isEqualTo(
            audit(twoSchools().reach(2.5).values(0, 70), "envy", false)
                .audited()
                .findings()
                .get("envy"));
  }

  @Test
  void triesNothingWithoutYardsticks() {
    FindingAppraisal appraisal = audit(twoSchools(), "envy", false).appraisals().get("envy");

    assertThat(appraisal.sensitivity()).isEmpty();
    assertThat(appraisal.againstNeutral()).isEmpty();
  }

  @Test
  void segregationIsThePlansOnlyWhereNeutralZonesHaveLess() {
    double[][] rows = {{1, 2}, {1, 2}, {2, 1}, {2, 1}};
    Function<TestStudy, FindingAppraisal> parity =
        study -> audit(study.travel(rows), "parity", true).appraisals().get("parity");

    FindingAppraisal drawn =
        parity.apply(
            TestStudy.assigning(0, 1, 0, 1)
                .earlierPlan("before", 0, 0, 1, 1)
                .group("A", 9, 0, 9, 0)
                .group("B", 0, 9, 0, 9));
    FindingAppraisal housing =
        parity.apply(TestStudy.assigning(0, 0, 1, 1).group("A", 9, 9, 0, 0).group("B", 0, 0, 9, 9));

    assertThat(drawn.againstNeutral()).hasValue(Comparison.WORSE);
    assertThat(drawn.againstBaseline()).hasValue(Comparison.WORSE);
    assertThat(housing.againstNeutral()).hasValue(Comparison.SAME);
    assertThat(housing.againstBaseline()).isEmpty();
  }

  @Test
  void worseMeansWorseThanEveryOtherPlanByTheMargin() {
    assertThat(Comparison.of(0.5, DoubleStream.of(0.4, 0.495), true, 0.01))
        .hasValue(Comparison.SAME);
    assertThat(Comparison.of(0.5, DoubleStream.of(0.4, 0.48), true, 0.01))
        .hasValue(Comparison.WORSE);
    assertThat(Comparison.of(0.5, DoubleStream.of(0.4, 0.48), false, 0.01))
        .hasValue(Comparison.BETTER);
  }

  /**
   * The two middle units hold 57 losers of 100 people, and no other pair has a majority of them.
   */
  @Test
  void aNarrowMajorityDoesNotSurviveALargerBeta() {
    TestStudy line =
        TestStudy.assigning(0, 0, 1, 1)
            .kind(StudyKind.ELECTIONS)
            .people(50, 50, 50, 50)
            .party("A", 0, 28, 29, 0)
            .party("B", 50, 22, 21, 50);
    Function<TestStudy, List<Verdict>> verdicts =
        study ->
            audit(study, "local-fairness", true)
                .appraisals()
                .get("local-fairness")
                .sensitivity()
                .orElseThrow()
                .stream()
                .map(SensitivityTrial::verdict)
                .toList();

    assertThat(verdicts.apply(line.grid(4).ensemblePlans(0))).first().isEqualTo(Verdict.VIOLATED);
    assertThat(verdicts.apply(line)).last().isNotEqualTo(Verdict.VIOLATED);
    assertThat(verdicts.apply(line.corridor(false)))
        .containsExactly(Verdict.VIOLATED, Verdict.HOLDS);
  }
}
