package org.plumbline.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import org.plumbline.measures.change.ChangeMeasurer;
import org.plumbline.measures.change.MeasuredPlan;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;

/**
 * Adds to each plan's audit its change from the baseline and, if it is computed, from the audited
 * plan.
 */
public final class PlanChanges {
  private final Study study;
  private final PlanAudit baseline;
  private final PlanAudit audited;
  private final IntUnaryOperator auditedInBaseline;

  /** Takes the audits of the given plans, in the study's order. */
  PlanChanges(Study study, List<PlanAudit> given) {
    this(study, given.get(0), given.get(study.plans().indexOf(study.audited())));
  }

  private PlanChanges(Study study, PlanAudit baseline, PlanAudit audited) {
    this.study = study;
    this.baseline = baseline;
    this.audited = audited;
    auditedInBaseline = inBaseline(audited);
  }

  PlanAudit addTo(PlanAudit plan) {
    if (plan.id().equals(baseline.id())) {
      return plan;
    }
    ChangeMeasurer fromBaseline = measurer(baseline, plan, inBaseline(plan));
    if (plan.kind() == PlanKind.INPUT) {
      return plan.withChanges(fromBaseline.measure(), Optional.empty());
    }
    IntUnaryOperator inAudited = inAudited(plan);
    double twice = fromBaseline.movedTwice(this::leavesBaseline, leavesAudited(inAudited));
    return plan.withChanges(
        fromBaseline.measure().withMovedTwice(twice),
        Optional.of(measurer(audited, plan, inAudited).measure().withMovedTwice(twice)));
  }

  /** The exact share whom the audited plan moves, and a computed plan sends back. */
  public static double sentBack(Audit audit, PlanAudit computed) {
    PlanChanges changes = new PlanChanges(audit.study(), audit.baseline(), audit.audited());
    return changes
        .measurer(audit.baseline(), computed, changes.inBaseline(computed))
        .sentBack(changes::leavesBaseline, changes.leavesAudited(changes.inAudited(computed)));
  }

  private boolean leavesBaseline(int unit) {
    return auditedInBaseline.applyAsInt(study.audited().assignment().district(unit))
        != study.baseline().assignment().district(unit);
  }

  private BiPredicate<Integer, Integer> leavesAudited(IntUnaryOperator inAudited) {
    Assignment between = study.audited().assignment();
    return (unit, district) -> inAudited.applyAsInt(district) != between.district(unit);
  }

  private ChangeMeasurer measurer(
      PlanAudit earlier, PlanAudit later, IntUnaryOperator counterpart) {
    return new ChangeMeasurer(study, measured(earlier), measured(later), counterpart);
  }

  private static MeasuredPlan measured(PlanAudit plan) {
    return new MeasuredPlan(plan.allocation(), plan.sites(), plan.measures());
  }

  private IntUnaryOperator inBaseline(PlanAudit plan) {
    if (plan.kind() != PlanKind.INPUT && baseline.id().equals(audited.id())) {
      return inAudited(plan);
    }
    return study.kind() == StudyKind.ELECTIONS && !plan.id().equals(baseline.id())
        ? matching(study.baseline(), plan)
        : IntUnaryOperator.identity();
  }

  /** A computed plan keeps the audited plan's numbers, unless it is drawn afresh. */
  private IntUnaryOperator inAudited(PlanAudit computed) {
    return computed.counterparts().isEmpty()
        ? IntUnaryOperator.identity()
        : matching(study.audited(), computed);
  }

  private IntUnaryOperator matching(Plan earlier, PlanAudit later) {
    Map<Integer, Integer> matched =
        DistrictMatching.match(study.units(), earlier.assignment(), later.allocation());
    return district -> matched.getOrDefault(district, Assignment.UNASSIGNED);
  }
}
