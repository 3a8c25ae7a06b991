package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.criteria.proportionality.ProportionalityCriterion;
import org.plumbline.criteria.spatial.SpatialCriterion;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.study.StudyReader;
import org.plumbline.testing.RealStudies;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/** What the search must reach on real maps at default settings. */
class RealPlansTest {
  private static ComputedPlan plan(String path, Criterion criterion) {
    try (Workers workers = new Workers(2, Progress.SILENT)) {
      Study study = StudyReader.read(RealStudies.path(path), List.of(), workers);
      PlanContext context = new PlanContext(study, study.audited());
      return (ComputedPlan)
          OnePlan.compute(context, criterion.id(), criterion.evaluator(context, workers), workers);
    }
  }

  private static double figure(ComputedPlan plan) {
    return plan.curve().get(plan.curve().size() - 1).value();
  }

  @Test
  void coloradosIndexFallsByThreeFifths() {
    assertThat(figure(plan("us-school-funding/colorado.yaml", new SpatialCriterion())))
        .isLessThanOrEqualTo(0.150);
  }

  /** 0.4312 is another solver's bound, from a program that lets the nearest units move. */
  @Test
  void chicagosGapFallsTowardItsBound() {
    ComputedPlan plan = plan("chicago-2013", new ParityCriterion());

    assertThat(figure(plan)).isLessThanOrEqualTo(0.458);
    assertThat(plan.bound().orElseThrow().value()).isBetween(0.4312, figure(plan));
  }

  /** 0.6197 is that other solver's bound. */
  @Test
  void chicagosLowestPositionRisesTowardItsBound() {
    ComputedPlan plan = plan("chicago-2013", new ProportionalityCriterion());

    assertThat(figure(plan)).isGreaterThanOrEqualTo(0.54);
    assertThat(plan.bound().orElseThrow().value()).isBetween(figure(plan), 0.6197);
  }
}
