package org.plumbline.criteria.proportionality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.seating.BruteForce;
import org.plumbline.seating.SchoolInstances;
import org.plumbline.solver.Solvers;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class ProportionalityAuditTest {
  private static ProportionalityEvaluator evaluator(PlanContext context) {
    return new ProportionalityEvaluator(context, Workers.quiet());
  }

  @Test
  void bestWorstAndTAgreeWithBruteForce() {
    Random random = new Random(1);
    int violated = 0;
    for (int trial = 0; trial < 150; trial++) {
      int groups = 2 + trial % 2;
      PlanContext context = SchoolInstances.random(random, 7, 4, groups).context();
      BruteForce all = new BruteForce(context);
      int[][] plan = all.held(context.assignment());
      double largest =
          context.study().sites().stream()
              .mapToDouble(site -> site.value().orElseThrow())
              .max()
              .orElseThrow();

      ProportionalityFinding finding = evaluator(context).finding();

      long t = 0;
      for (int index = 0; index < groups; index++) {
        int group = index;
        DoubleSummaryStatistics range =
            all.withinSeats().mapToDouble(held -> all.utility(held[group])).summaryStatistics();
        Standing standing = finding.groups().get("g" + group);
        assertThat(standing.best()).isCloseTo(range.getMax(), within(1e-9));
        assertThat(standing.worst()).isCloseTo(range.getMin(), within(1e-9));
        assertThat(standing.position()).isBetween(0.0, 1.0);
        while (all.utility(plan[group]) < range.getMax() / groups - t * largest - 1e-9) {
          t++;
        }
      }
      assertThat(finding.t()).isEqualTo(t);
      violated += finding.verdict() == Verdict.VIOLATED ? 1 : 0;
    }
    assertThat(violated).isBetween(10, 140);
  }

  @Test
  void theoremTwoLeavesOneGroupOfEachRingWithNothing() {
    ProportionalityFinding finding =
        evaluator(SchoolInstances.theoremTwo(1, 12).context()).finding();

    assertThat(finding.groups().get("g0").utility()).isEqualTo(6);
    assertThat(finding.groups().get("g1").utility()).isZero();
    assertThat(finding.groups().get("g1").best()).isEqualTo(6);
    assertThat(finding.t()).isEqualTo(3);
    assertThat(finding.vacuous()).isFalse();
  }

  @Test
  void takesFractionsEmptyGroupsAndNoTravel() {
    PlanContext context =
        TestStudy.assigning(0, 1, 2)
            .group("a", 1.0 / 3, 0, 0)
            .group("none", 0, 0, 0)
            .group("b", 0, 2.5, 0)
            .values(70.1, 80.7, 99)
            .context();

    ProportionalityFinding finding = evaluator(context).finding();

    assertThat(finding.groups()).containsOnlyKeys("a", "b");
    assertThat(finding.groups().get("a").best()).isCloseTo(80.7 / 3, within(1e-11));
    assertThat(finding.vacuous()).isTrue();
    assertThat(finding.lowestPosition()).isZero();
  }

  @Test
  void seatsGrowWhereGroupsSumAboveThePopulation() {
    PlanContext context =
        TestStudy.assigning(0, 1)
            .people(4, 4)
            .group("a", 6, 0)
            .group("b", 0, 5)
            .values(1, 2)
            .context();

    ProportionalityFinding finding = evaluator(context).finding();

    assertThat(finding.aboveSeats()).isZero();
    assertThat(finding.groups().get("a").best()).isEqualTo(11);
  }

  @Test
  void aPlanBeyondReachSaysSoAndKeepsItsTruePosition() {
    PlanContext context =
        TestStudy.assigning(0, 1, 2)
            .group("a", 1, 0, 0)
            .group("b", 0, 1, 1)
            .values(1, 2, 4)
            .travel(new double[][] {{1, 1, 9}, {1, 1, 9}, {9, 9, 1}})
            .context();

    ProportionalityFinding finding =
        evaluator(context).evaluate(new Assignment(new int[] {2, 1, 0}));

    assertThat(finding.beyondReach()).isEqualTo(2);
    assertThat(finding.groups().get("a").position()).isEqualTo(3);
  }

  @Test
  void saysSoWhenTheSolverWillNotLoad() {
    Study study = SchoolInstances.theoremOne(1).build();
    assertThat(new ProportionalityCriterion().missingInput(study)).isEmpty();
    System.setProperty(Solvers.DISABLED_PROPERTY, "true");
    try {
      assertThat(new ProportionalityCriterion().missingInput(study).orElseThrow().text())
          .contains("OR-Tools");
    } finally {
      System.clearProperty(Solvers.DISABLED_PROPERTY);
    }
  }
}
