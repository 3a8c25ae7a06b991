package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.util.Optional;
import org.plumbline.Plumbline;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.adoptable.OnePlan;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** One criterion's adoptable plan for a real study, computed as an audit would. */
record Trial(Finding before, Finding after, Optional<ComputedPlan> plan) {
  static final String COLORADO = "us-school-funding/colorado.yaml";
  static final String SPATIAL = "spatial-inequality";

  static Trial run(Path file, String criterion, String... overrides) {
    Study study = Plumbline.read(file, overrides);
    return Workers.onAllCores(
        workers -> run(new PlanContext(study, study.audited()), criterion, workers));
  }

  private static Trial run(PlanContext context, String criterion, Workers workers) {
    CriterionEvaluator evaluator =
        Criteria.all().get(Criteria.ids().indexOf(criterion)).evaluator(context, workers);
    Finding before = evaluator.finding();
    return OnePlan.compute(context, criterion, evaluator, workers) instanceof ComputedPlan plan
        ? new Trial(before, evaluator.evaluate(plan.allocation()), Optional.of(plan))
        : new Trial(before, before, Optional.empty());
  }

  static double headline(Finding finding) {
    return finding.headline().orElseThrow().value();
  }
}
