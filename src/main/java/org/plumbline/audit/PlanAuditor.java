package org.plumbline.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.measures.PlanMeasurer;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.Plan;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.work.Workers;

/** Gathers the findings and measures of one plan. */
final class PlanAuditor {
  private final Study study;
  private final Scope scope;
  private final Workers workers;
  private final List<Criterion> criteria = Criteria.all();

  PlanAuditor(Study study, Scope scope, Workers workers) {
    this.study = study;
    this.scope = scope;
    this.workers = workers;
  }

  CriterionEvaluators evaluators(PlanContext context) {
    return new CriterionEvaluators(context, criteria, scope, workers);
  }

  /** Audits the plan of the evaluators' context. */
  PlanAudit given(CriterionEvaluators evaluators) {
    Plan plan = evaluators.context().plan();
    boolean renumbered =
        study.kind() == StudyKind.ELECTIONS && !plan.id().equals(study.audited().id());
    Moved moved = moved(plan.assignment(), study.sites(), renumbered);
    return new PlanAudit(
        plan.id(),
        Message.of("audit.given-title", plan.title()),
        PlanKind.INPUT,
        plan.assignment(),
        evaluators.context().study().sites(),
        moved.fromAudited(),
        moved.fromBaseline(),
        moved.counterparts(),
        List.of(),
        PlanMeasurer.measure(evaluators.context(), plan.assignment()),
        evaluators.findings(CriterionEvaluator::finding),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** Audits a computed plan, in the audited plan's context wherever it fits that. */
  PlanAudit computed(ComputedPlan plan, PlanKind kind, CriterionEvaluators audited) {
    boolean hasNewDistricts = !plan.newDistricts().isEmpty();
    CriterionEvaluators evaluators = contextOf(plan).map(this::evaluators).orElse(audited);
    Allocation allocation = plan.allocation();
    List<Site> sites = evaluators.context().study().sites();
    Moved moved = moved(allocation, sites, hasNewDistricts);
    List<Move> moves =
        kind == PlanKind.ADOPTABLE && allocation instanceof Assignment whole
            ? MovedShare.moves(study.audited().assignment(), whole)
            : List.of();
    return new PlanAudit(
        plan.id(),
        Message.of("audit.title." + plan.id()),
        kind,
        allocation,
        sites,
        moved.fromAudited(),
        moved.fromBaseline(),
        moved.counterparts(),
        moves,
        PlanMeasurer.measure(evaluators.context(), allocation),
        evaluators.findings(evaluator -> evaluator.evaluate(allocation, plan.counterexamples())),
        Optional.of(plan),
        Optional.empty(),
        Optional.empty());
  }

  /** The context of a plan that the audited plan's does not fit, since it uses other districts. */
  private Optional<PlanContext> contextOf(ComputedPlan plan) {
    if (!plan.newDistricts().isEmpty()) {
      return Optional.of(
          new PlanContext(study.withDistricts(plan.newDistricts()), study.audited()));
    }
    return plan.id().equals(BurdenPlan.ID) && plan.allocation() instanceof Assignment whole
        ? Optional.of(new PlanContext(study, new Plan(plan.id(), plan.id(), whole)))
        : Optional.empty();
  }

  private record Moved(
      double fromAudited, OptionalDouble fromBaseline, Map<String, String> counterparts) {}

  private Moved moved(Allocation plan, List<Site> sites, boolean renumbered) {
    Assignment audited = study.audited().assignment();
    if (!renumbered) {
      return new Moved(
          movedFrom(audited, plan),
          study.kind() == StudyKind.ELECTIONS
              ? OptionalDouble.empty()
              : OptionalDouble.of(movedFrom(study.baseline().assignment(), plan)),
          Map.of());
    }
    Map<Integer, Integer> matched = DistrictMatching.match(study.units(), audited, plan);
    Map<String, String> byId = new LinkedHashMap<>();
    matched.forEach((own, other) -> byId.put(sites.get(own).id(), sites.get(other).id()));
    return new Moved(
        MovedShare.share(
            study.units(),
            audited,
            plan,
            district -> matched.getOrDefault(district, Assignment.UNASSIGNED)),
        OptionalDouble.empty(),
        byId);
  }

  private double movedFrom(Assignment other, Allocation plan) {
    return MovedShare.share(study.units(), other, plan, IntUnaryOperator.identity());
  }
}
