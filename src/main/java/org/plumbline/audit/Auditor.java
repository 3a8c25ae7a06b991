package org.plumbline.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.audit.adoptable.AdoptablePlans;
import org.plumbline.audit.adoptable.SeatsPlan;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.ClosureLists;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.audit.complaint.ComplaintFiler;
import org.plumbline.audit.neutral.NeutralPlans;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.measures.ensemble.Ensemble;
import org.plumbline.measures.ensemble.EnsembleOutcome;
import org.plumbline.measures.ensemble.EnsembleSampler;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.SmallGroups;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Warning;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * Audits a study: the given plans, then the computed ones and the ensemble, then the complaints.
 */
public final class Auditor {
  private final Study study;
  private final Scope scope;
  private final Workers workers;
  private final PlanAuditor planAuditor;

  private Auditor(Study study, Scope scope, Workers workers) {
    this.study = study;
    this.scope = scope;
    this.workers = workers;
    this.planAuditor = new PlanAuditor(study, scope, workers);
  }

  public static Audit audit(Study study, Scope scope, Workers workers) {
    return new Auditor(SmallGroups.leaveOut(study), scope, workers).run();
  }

  /** What one independent task adds to the audit. */
  private record Contribution(
      List<PlanAudit> plans, List<Omission> omissions, Optional<Ensemble> ensemble) {}

  private Audit run() {
    CriterionEvaluators audited = planAuditor.evaluators(new PlanContext(study, study.audited()));
    List<PlanAudit> given = givenPlans(audited);
    Map<String, Message> advisories = advisories(audited);
    Map<String, CriterionEvaluator> nonAdvisory = new LinkedHashMap<>(audited.byCriterion());
    nonAdvisory.keySet().removeAll(advisories.keySet());

    FindingAppraiser appraiser = new FindingAppraiser(audited, given, workers);
    List<Contribution> parts =
        workers.alongside(
            scope.yardsticks() ? appraiser::tryOtherSettings : () -> {},
            () -> workers.map(remainingTasks(audited, nonAdvisory), Supplier::get));
    List<PlanAudit> plans =
        workers.map(
            Stream.concat(given.stream(), parts.stream().flatMap(part -> part.plans().stream()))
                .toList(),
            new PlanChanges(study, given)::addTo);
    Map<String, FindingAppraisal> appraisals = appraiser.appraise(plans);
    Stream<Warning> fromCriteria =
        audited.byCriterion().values().stream().flatMap(evaluator -> evaluator.warnings().stream());
    return new Audit(
        study,
        scope,
        plans,
        advisories,
        appraisals,
        scope.adoptable() && (!nonAdvisory.isEmpty() || SeatsPlan.applies(audited.context()))
            ? AdoptablePlans.limits(audited.context())
            : List.of(),
        parts.stream().flatMap(part -> part.omissions().stream()).toList(),
        new ComplaintFiler(study, scope, plans, appraisals).file(nonAdvisory, workers),
        parts.stream().flatMap(part -> part.ensemble().stream()).findFirst(),
        ClosureLists.compare(study),
        Stream.concat(study.warnings().stream(), fromCriteria).toList());
  }

  private List<PlanAudit> givenPlans(CriterionEvaluators audited) {
    try (Progress.Stage stage = workers.stage("Auditing the given plans", study.plans().size())) {
      return workers.map(
          study.plans(),
          plan -> {
            boolean isAudited = plan.id().equals(study.audited().id());
            PlanAudit audit =
                planAuditor.given(
                    isAudited ? audited : planAuditor.evaluators(new PlanContext(study, plan)));
            stage.advance(1);
            return audit;
          });
    }
  }

  private Map<String, Message> advisories(CriterionEvaluators audited) {
    Map<String, Message> advisories = new LinkedHashMap<>();
    for (Criterion criterion : Criteria.all()) {
      if (audited.byCriterion().containsKey(criterion.id())) {
        criterion.advisory(study).ifPresent(why -> advisories.put(criterion.id(), why));
      }
    }
    return advisories;
  }

  /** Independent tasks, in the order in which their plans are reported. */
  private List<Supplier<Contribution>> remainingTasks(
      CriterionEvaluators audited, Map<String, CriterionEvaluator> nonAdvisory) {
    List<Supplier<Contribution>> work = new ArrayList<>();
    if (scope.adoptable()) {
      work.add(
          () ->
              computed(
                  AdoptablePlans.compute(audited.context(), nonAdvisory, workers),
                  PlanKind.ADOPTABLE,
                  audited));
      PlanContext context = audited.context();
      Stream.<Supplier<Optional<PlanAttempt>>>of(
              () -> SeatsPlan.compute(context, workers),
              () -> BurdenPlan.compute(context, workers),
              () -> PairingPlan.compute(context))
          .forEach(
              plan ->
                  work.add(
                      () -> computed(plan.get().stream().toList(), PlanKind.ADOPTABLE, audited)));
    }
    if (scope.yardsticks()) {
      nonAdvisory
          .values()
          .forEach(
              evaluator ->
                  work.add(() -> computed(evaluator.yardsticks(), PlanKind.YARDSTICK, audited)));
      work.add(
          () ->
              computed(
                  NeutralPlans.compute(audited.context(), workers), PlanKind.YARDSTICK, audited));
    }
    if (study.kind() == StudyKind.ELECTIONS && study.settings().ensemblePlans() > 0) {
      work.add(() -> ensemble(audited.context()));
    }
    return work;
  }

  private Contribution computed(
      List<PlanAttempt> attempts, PlanKind kind, CriterionEvaluators audited) {
    List<PlanAudit> plans =
        workers.map(
            only(ComputedPlan.class, attempts), plan -> planAuditor.computed(plan, kind, audited));
    return new Contribution(plans, only(Omission.class, attempts), Optional.empty());
  }

  private Contribution ensemble(PlanContext audited) {
    EnsembleOutcome outcome = EnsembleSampler.draw(audited, workers);
    if (outcome instanceof EnsembleOutcome.Drawn drawn) {
      return new Contribution(List.of(), List.of(), Optional.of(drawn.ensemble()));
    }
    Message reason = ((EnsembleOutcome.Impossible) outcome).reason();
    return new Contribution(
        List.of(), List.of(new Omission(Omission.ENSEMBLE, reason)), Optional.empty());
  }

  private static <T> List<T> only(Class<T> type, List<PlanAttempt> attempts) {
    return attempts.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
