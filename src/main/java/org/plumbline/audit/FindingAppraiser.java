package org.plumbline.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.plumbline.audit.neutral.NeutralPlans;
import org.plumbline.criteria.Comparison;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Sets each of the audited plan's findings beside other plans', and beside other settings. */
final class FindingAppraiser {
  private final PlanContext context;
  private final Workers workers;
  private final Map<String, Finding> findings;
  private final List<Criterion> measured;
  private final Map<String, List<SensitivityTrial>> trials = new ConcurrentHashMap<>();

  /** Takes the audits of the given plans, in the study's order. */
  FindingAppraiser(CriterionEvaluators audited, List<PlanAudit> given, Workers workers) {
    this.workers = workers;
    context = audited.context();
    findings = given.get(context.study().plans().indexOf(context.plan())).findings();
    measured =
        Criteria.all().stream().filter(each -> finding(each).headline().isPresent()).toList();
  }

  /** The slow part, which need not wait for the computed plans. */
  void tryOtherSettings() {
    measured.forEach(
        each -> trials.put(each.id(), each.sensitivity(context, finding(each), workers)));
  }

  /** By criterion id, in the report's order. */
  Map<String, FindingAppraisal> appraise(List<PlanAudit> plans) {
    Study study = context.study();
    List<String> baseline =
        study.baseline().equals(study.audited()) ? List.of() : List.of(study.baseline().id());
    Map<String, FindingAppraisal> appraisals = new LinkedHashMap<>();
    for (Criterion criterion : measured) {
      appraisals.put(
          criterion.id(),
          new FindingAppraisal(
              criterion.margin(study),
              compare(criterion, plans, baseline),
              compare(criterion, plans, NeutralPlans.IDS),
              Optional.ofNullable(trials.get(criterion.id()))));
    }
    return appraisals;
  }

  private Optional<Comparison> compare(
      Criterion criterion, List<PlanAudit> plans, List<String> ids) {
    Headline own = finding(criterion).headline().orElseThrow();
    DoubleStream others =
        plans.stream()
            .filter(plan -> ids.contains(plan.id()))
            .flatMap(
                plan ->
                    Objects.requireNonNull(plan.findings().get(criterion.id())).headline().stream())
            .mapToDouble(Headline::value);
    return Comparison.of(
        own.value(), others, own.lowerIsBetter(), criterion.margin(context.study()));
  }

  private Finding finding(Criterion criterion) {
    return Objects.requireNonNull(findings.get(criterion.id()));
  }
}
