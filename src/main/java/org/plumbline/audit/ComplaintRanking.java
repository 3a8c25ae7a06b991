package org.plumbline.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Assignment;
import org.plumbline.work.Workers;

/** Collects the complaints against the audited plan, ranks them and names them. */
final class ComplaintRanking {
  private ComplaintRanking() {}

  /** Violations come before improvements, and then the complaint that concerns more people. */
  static List<FiledComplaint> rank(
      Map<String, CriterionEvaluator> evaluators, List<PlanAudit> plans, Workers workers) {
    List<List<Complaint>> byCriterion =
        workers.map(
            List.copyOf(evaluators.entrySet()),
            entry -> entry.getValue().complaints(remedies(entry.getKey(), plans)));
    FileNames names = new FileNames();
    return byCriterion.stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparing(Complaint::grounds)
                .thenComparingDouble(complaint -> -complaint.affected()))
        .map(
            complaint ->
                new FiledComplaint(
                    names.claim(complaint.kind().id() + "-" + complaint.group()), complaint))
        .toList();
  }

  private static List<Remedy> remedies(String criterion, List<PlanAudit> plans) {
    List<Remedy> remedies = new ArrayList<>();
    for (PlanAudit plan : plans) {
      if (plan.kind() == PlanKind.ADOPTABLE && plan.allocation() instanceof Assignment whole) {
        remedies.add(
            new Remedy(plan.id(), whole, Objects.requireNonNull(plan.findings().get(criterion))));
      }
    }
    return remedies;
  }
}
