package org.plumbline.audit.complaint;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.audit.neutral.NeutralPlans;
import org.plumbline.criteria.ComparedPlan;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;

/** Every plan's audit, by the part that it plays in a complaint. */
record AuditedPlans(Study study, List<PlanAudit> all) {
  PlanAudit byId(String id) {
    return all.stream().filter(plan -> plan.id().equals(id)).findFirst().orElseThrow();
  }

  PlanAudit audited() {
    return byId(study.audited().id());
  }

  PlanAudit baseline() {
    return all.get(0);
  }

  /** The baseline, unless it is the audited plan. */
  Stream<PlanAudit> earlier() {
    return Stream.of(baseline()).filter(plan -> !plan.id().equals(study.audited().id()));
  }

  Stream<PlanAudit> neutral() {
    return all.stream()
        .filter(plan -> plan.kind() == PlanKind.YARDSTICK && NeutralPlans.IDS.contains(plan.id()));
  }

  /** Those that could be a remedy. */
  Stream<PlanAudit> adoptable() {
    return all.stream()
        .filter(
            plan -> plan.kind() == PlanKind.ADOPTABLE && plan.allocation() instanceof Assignment);
  }

  static ComparedPlan compared(PlanAudit plan) {
    return new ComparedPlan(plan.id(), plan.allocation(), plan.findings().values());
  }
}
