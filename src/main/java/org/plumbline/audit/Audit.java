package org.plumbline.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.adoptable.AppliedLimit;
import org.plumbline.audit.board.Closures;
import org.plumbline.audit.neutral.NeutralPlans;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.Verdict;
import org.plumbline.measures.ensemble.Ensemble;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;

/**
 * The whole result of auditing a study.
 *
 * @param plans the given plans in the study's order, then the adoptable ones, then the yardsticks
 * @param advisories why each advisory criterion is one, by its id
 * @param appraisals of each of the audited plan's findings that was measured, by criterion id
 * @param limits those that the adoptable plans keep; none unless a search was made
 * @param omissions computed plans, and the {@code ensemble}, that were left out
 * @param complaints strongest first
 * @param closures the audited plan's closures among others that were possible
 * @param warnings the study's, then the criteria's
 */
public record Audit(
    Study study,
    Scope scope,
    List<PlanAudit> plans,
    Map<String, Message> advisories,
    Map<String, FindingAppraisal> appraisals,
    List<AppliedLimit> limits,
    List<Omission> omissions,
    List<FiledComplaint> complaints,
    Optional<Ensemble> ensemble,
    Optional<Closures> closures,
    List<Warning> warnings) {

  public Optional<PlanAudit> plan(String id) {
    return plans.stream().filter(plan -> plan.id().equals(id)).findFirst();
  }

  public PlanAudit audited() {
    return plan(study.audited().id()).orElseThrow();
  }

  public PlanAudit baseline() {
    return plans.get(0);
  }

  /** The neutral plans that were computed, nearest-site zones first. */
  public List<PlanAudit> neutralPlans() {
    return NeutralPlans.IDS.stream().flatMap(id -> plan(id).stream()).toList();
  }

  /** Whether the audited plan violates a criterion that is not advisory. */
  public boolean hasViolation() {
    return audited().findings().entrySet().stream()
        .anyMatch(
            entry ->
                entry.getValue().verdict() == Verdict.VIOLATED
                    && !advisories.containsKey(entry.getKey()));
  }
}
