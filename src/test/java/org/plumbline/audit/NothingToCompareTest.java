package org.plumbline.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.TestStudy;

/** A plan that could not have failed is never said to pass. */
class NothingToCompareTest {
  private static TestStudy street(int... plan) {
    return TestStudy.assigning(plan).grid(3).group("A", 9, 5, 1).group("B", 1, 5, 9);
  }

  private static Audit audit(TestStudy study) {
    return Plumbline.audit(study.build(), new Scope(Scope.EVERYTHING.criteria(), false, false));
  }

  /** The key of the reason, for each criterion that was not measured. */
  private static Map<String, String> reasons(PlanAudit plan) {
    Map<String, String> reasons = new TreeMap<>();
    plan.findings()
        .forEach(
            (id, finding) -> {
              if (finding instanceof NotApplicable skipped) {
                reasons.put(id, skipped.reason().key());
              }
            });
    return reasons;
  }

  @Test
  void aPlanWithSomethingToCompareIsMeasuredOnEverything() {
    assertThat(reasons(audit(street(0, 1, 2).values(1, 2, 3)).audited())).isEmpty();
  }

  @Test
  void oneDistrictIsTheReasonForEveryCriterion() {
    Map<String, String> reasons = reasons(audit(street(0, 0, 0).values(5)).audited());
    assertThat(reasons).containsOnlyKeys(Criteria.ids());
    assertThat(reasons.values()).containsOnly("measures.too-few-districts");
  }

  @Test
  void oneUnitIsNotBlamedOnMissingNeighbours() {
    TestStudy study = TestStudy.assigning(0).group("A", 9).group("B", 1).values(5);
    assertThat(reasons(audit(study).audited()).values())
        .hasSize(5)
        .containsOnly("measures.too-few-districts");
  }

  @Test
  void eachGivenPlanIsJudgedApart() {
    Audit audit = audit(street(0, 1, 2).values(1, 2, 3).earlierPlan("before", 0, 0, 0));
    assertThat(reasons(audit.baseline())).containsOnlyKeys(Criteria.ids());
    assertThat(reasons(audit.audited())).isEmpty();
  }

  @Test
  void districtsKeptApartByAnEmptyOneShareNoBorder() {
    TestStudy study = TestStudy.assigning(0, 1, 2).grid(3).people(10, 0, 10).funding(100, 0, 900);
    assertThat(reasons(audit(study).audited()))
        .containsEntry("spatial-inequality", "spatial.no-shared-borders");
  }

  @Test
  void zerosAreNotEqualShares() {
    assertThat(reasons(audit(street(0, 1, 2).values(1, 2, 3).funding(0, 0, 0)).audited()))
        .isEqualTo(Map.of("spatial-inequality", "spatial.zero-funding"));
    assertThat(reasons(audit(street(0, 1, 2).values(0, 0, 0)).audited()))
        .isEqualTo(
            Map.of(
                "spatial-inequality",
                "spatial.zero-values",
                "envy",
                "seating.equal-values",
                "proportionality",
                "seating.equal-values"));
  }

  @Test
  void aPartyWithNoVotesIsNoSide() {
    TestStudy study =
        street(0, 1, 2).kind(StudyKind.ELECTIONS).party("X", 3, 3, 3).party("Y", 0, 0, 0);
    assertThat(reasons(audit(study).audited())).containsEntry("local-fairness", "local.one-party");
  }
}
