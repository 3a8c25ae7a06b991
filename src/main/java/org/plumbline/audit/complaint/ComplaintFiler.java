package org.plumbline.audit.complaint;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.FileNames;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.Scope;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Collects the complaints against the audited plan, names them, appraises them and ranks them. */
public final class ComplaintFiler {
  private final AuditedPlans plans;
  private final Map<String, FindingAppraisal> appraisals;
  private final boolean triedOtherSettings;

  /** Takes the audits of all plans, the baseline's first, and the appraisals by criterion id. */
  public ComplaintFiler(
      Study study, Scope scope, List<PlanAudit> plans, Map<String, FindingAppraisal> appraisals) {
    this.plans = new AuditedPlans(study, plans);
    this.appraisals = appraisals;
    triedOtherSettings = scope.yardsticks();
  }

  /** Takes the evaluators of the criteria that count, by id. */
  public List<FiledComplaint> file(Map<String, CriterionEvaluator> evaluators, Workers workers) {
    List<List<Complaint>> byCriterion =
        workers.map(
            List.copyOf(evaluators.entrySet()),
            entry -> entry.getValue().complaints(remedies(entry.getKey())));
    // Like names are numbered in this order, so that an id does not depend on the ranking.
    FileNames names = new FileNames();
    Map<String, Complaint> byId = new LinkedHashMap<>();
    Stream.concat(byCriterion.stream().flatMap(List::stream), BurdenComplaints.all(plans).stream())
        .sorted(
            Comparator.comparing(Complaint::grounds)
                .thenComparingDouble(complaint -> -complaint.affected()))
        .forEachOrdered(
            complaint ->
                byId.put(names.claim(complaint.kind().id() + "-" + complaint.group()), complaint));
    Optional<String> bestServed = ComplaintRanking.bestServed(plans);
    return ComplaintRanking.rank(
        workers.map(
            List.copyOf(byId.entrySet()),
            entry -> appraise(entry.getKey(), entry.getValue(), bestServed)));
  }

  private FiledComplaint appraise(String id, Complaint complaint, Optional<String> bestServed) {
    Optional<List<SensitivityTrial>> trials =
        Optional.ofNullable(appraisals.get(complaint.kind().id()))
            .flatMap(FindingAppraisal::sensitivity)
            .or(() -> triedOtherSettings ? Optional.of(List.of()) : Optional.empty());
    ComplaintAppraisal appraisal = ComplaintAppraisal.of(complaint.basis(), plans, trials);
    return new FiledComplaint(
        id,
        complaint,
        appraisal,
        ComplaintTable.of(complaint, plans, appraisal.byPlan().keySet()),
        bestServed.equals(Optional.of(complaint.group())));
  }

  private List<Remedy> remedies(String criterion) {
    return plans
        .adoptable()
        .map(
            plan ->
                new Remedy(
                    plan.id(),
                    (Assignment) plan.allocation(),
                    Objects.requireNonNull(plan.findings().get(criterion))))
        .toList();
  }
}
