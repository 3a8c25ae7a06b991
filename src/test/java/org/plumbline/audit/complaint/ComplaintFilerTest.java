package org.plumbline.audit.complaint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.Comparison;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.TestStudy;

class ComplaintFilerTest {
  private static final double[][] ROWS = {{1, 2}, {1, 2}, {2, 1}, {2, 1}};

  private static List<FiledComplaint> complaints(TestStudy study, String... criteria) {
    return Plumbline.audit(study.build(), new Scope(Set.of(criteria), true, false)).complaints();
  }

  /** The second unit moves from the first school to the second. */
  private static TestStudy moving() {
    return TestStudy.assigning(0, 1, 1).earlierPlan("before", 0, 0, 1);
  }

  @Test
  void aBurdenNeedsTwentyMoversAndTheRatio() {
    Function<TestStudy, List<String>> ids =
        study -> complaints(study).stream().map(FiledComplaint::id).toList();

    assertThat(ids.apply(moving().group("A", 80, 20, 0).group("B", 0, 16, 84)))
        .containsExactly("burden-a");
    assertThat(ids.apply(moving().group("A", 80, 20, 0).group("B", 0, 17, 83))).isEmpty();
    assertThat(ids.apply(moving().group("A", 80, 19, 0).group("B", 0, 1, 99))).isEmpty();
    assertThat(
            ids.apply(
                moving()
                    .group("A", 80, 20, 0)
                    .group("B", 0, 16, 84)
                    .change(new Settings.Change(1.3))))
        .isEmpty();
    assertThat(ids.apply(moving().people(90, 30, 90).subgroup("Poor", 5, 25, 5)))
        .containsExactly("burden-poor");
    assertThat(
            ids.apply(
                moving()
                    .kind(StudyKind.ELECTIONS)
                    .ensemblePlans(0)
                    .group("A", 80, 20, 0)
                    .group("B", 0, 1, 99)))
        .isEmpty();
  }

  @Test
  void aGroupThatAloneMovesHasAComplaintUnlessItIsEveryone() {
    FiledComplaint alone =
        complaints(moving().group("A", 70, 30, 0).group("B", 0, 0, 99).values(40, 60)).get(0);

    assertThat(alone.complaint().figures()).doesNotContainKey(BurdenFigure.RATIO);
    assertThat(alone.complaint().claim().text())
        .contains(
            "30.0% of A children (30 of them), and no other",
            "30 go to schools that score higher and 0 to");
    assertThat(alone.appraisal().againstBaseline()).hasValue(Comparison.WORSE);
    assertThat(complaints(moving().group("A", 70, 30, 9))).isEmpty();
  }

  @Test
  void onlySegregationThatNeutralZonesAvoidIsThePlans() {
    ComplaintAppraisal drawn =
        complaints(
                TestStudy.assigning(0, 1, 0, 1)
                    .earlierPlan("before", 0, 0, 1, 1)
                    .group("A", 9, 0, 9, 0)
                    .group("B", 0, 9, 0, 9)
                    .travel(ROWS),
                "parity")
            .get(0)
            .appraisal();
    ComplaintAppraisal housing =
        complaints(
                TestStudy.assigning(0, 0, 1, 1)
                    .group("A", 9, 9, 0, 0)
                    .group("B", 0, 0, 9, 9)
                    .travel(ROWS),
                "parity")
            .get(0)
            .appraisal();

    assertThat(drawn.byPlan())
        .containsEntry("audited", 1.0)
        .containsEntry("before", 0.0)
        .containsEntry("ideal-nearest", 0.0);
    assertThat(
            List.of(drawn.isWorseThanBaseline(), drawn.isWorseThanNeutral(), !drawn.neutralToo()))
        .containsOnly(true);
    assertThat(housing.againstBaseline()).isEmpty();
    assertThat(housing.againstNeutral()).hasValue(Comparison.SAME);
    assertThat(housing.isSharedWithNeutral()).isTrue();
  }

  @Test
  void envyThatNeedsALongReachIsNotRobust() {
    TestStudy study =
        TestStudy.assigning(0, 1)
            .group("A", 10, 0)
            .group("B", 0, 10)
            .values(20, 90)
            .travel(new double[][] {{1, 3}, {3, 1}})
            .reach(3.5);

    assertThat(complaints(study, "envy").get(0).appraisal().failedTrials())
        .extracting(ComplaintAppraisal.Trial::value)
        .containsExactly(1.75, 2.625);
  }

  @Test
  void whatThePlanWorsensComesFirstButTheBestServedGroupNeverLeads() {
    TestStudy study = moving().group("A", 70, 30, 0).group("B", 0, 0, 20);

    assertThat(complaints(study.values(40, 60), "parity"))
        .extracting(FiledComplaint::id)
        .startsWith("burden-a");
    assertThat(complaints(study.values(60, 40), "parity"))
        .extracting(FiledComplaint::id)
        .containsExactly("parity-b", "burden-a", "parity-a");
  }

  @Test
  void envyBetweenGroupsServedAlikeSaysSoAndNamesTheEmptySeats() {
    TestStudy study =
        TestStudy.assigning(0, 1)
            .group("White", 80, 80)
            .group("Black", 20, 20)
            .values(90, 60)
            .capacities(150, 150);

    assertThat(complaints(study, "envy").get(0).complaint().claim().text())
        .contains(
            "both are assigned to schools that score 75 on average",
            "The gain comes from filling 20 empty seats");
  }

  @Test
  void aTableWithASmallCountOfAGroupIsIdentifying() {
    TestStudy study = TestStudy.assigning(0, 1).group("A", 90, 0);

    assertThat(complaints(study.group("B", 9, 90), "parity"))
        .hasSize(2)
        .allMatch(filed -> filed.table().identifying());
    assertThat(complaints(TestStudy.assigning(0, 1).group("A", 90, 0).group("B", 10, 90), "parity"))
        .hasSize(2)
        .noneMatch(filed -> filed.table().identifying());
  }
}
