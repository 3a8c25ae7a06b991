package org.plumbline.audit.privacy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.complaint.BurdenClaim;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Study;
import org.plumbline.model.Units;

/**
 * Restates a complaint about who is moved from the public figures of change, so that it shows no
 * more than they do.
 *
 * @param plans as they are published
 */
record PublicBurden(Study study, Precision precision, List<PlanAudit> plans) {
  /** Takes the complaint with its figures rounded. Empty if the group's change is withheld. */
  Optional<FiledComplaint> restate(FiledComplaint filed) {
    Complaint complaint = filed.complaint();
    return change(study.audited().id(), complaint)
        .map(
            change ->
                new RoundedCopy<>(precision, filed)
                    .with("complaint", complaint(complaint, change))
                    .with(
                        "appraisal",
                        new RoundedCopy<>(precision, filed.appraisal())
                            .with("byPlan", byPlan(filed))
                            .build())
                    .build());
  }

  private Complaint complaint(Complaint complaint, GroupChange change) {
    List<String> named =
        complaint.districts().stream()
            .filter(id -> !precision.isSmall(leavers(complaint.group(), id)))
            .toList();
    Optional<GroupChange> remedy = complaint.remedy().flatMap(plan -> change(plan, complaint));
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    complaint
        .figures()
        .forEach(
            (figure, rounded) -> {
              OptionalDouble shown =
                  switch (figure.key()) {
                    case "moved" -> OptionalDouble.of(change.moved());
                    case "others_moved" -> OptionalDouble.of(change.othersMoved());
                    case "excess_moved" -> OptionalDouble.of(excess(change));
                    case "ratio" -> change.ratio();
                    case "share_of_movers" -> change.shareOfMovers();
                    case "to_higher_value" -> change.toHigherValue();
                    case "to_lower_value" -> change.toLowerValue();
                    case "remedy_movers" ->
                        remedy.stream().mapToDouble(GroupChange::people).findFirst();
                    case "remedy_moved" ->
                        remedy.stream().mapToDouble(GroupChange::moved).findFirst();
                    case "named_movers", "remedy_named_movers" ->
                        named.equals(complaint.districts())
                            ? OptionalDouble.of(rounded)
                            : OptionalDouble.empty();
                    default -> OptionalDouble.of(rounded);
                  };
              shown.ifPresent(value -> figures.put(figure, value));
            });
    return new RoundedCopy<>(precision, complaint)
        .with("claim", new BurdenClaim(study, complaint.group(), change).message())
        .with("figures", figures)
        .with("districts", named)
        .with(
            "basis",
            new RoundedCopy<>(precision, complaint.basis())
                .with("harm", excess(change) / change.moved())
                .build())
        .build();
  }

  private Map<String, Double> byPlan(FiledComplaint filed) {
    Map<String, Double> shown = new LinkedHashMap<>();
    for (String plan : filed.appraisal().byPlan().keySet()) {
      if (plan.equals(study.baseline().id())) {
        shown.put(plan, 0.0);
      }
      change(plan, filed.complaint()).ifPresent(change -> shown.put(plan, excess(change)));
    }
    return shown;
  }

  private Optional<GroupChange> change(String planId, Complaint complaint) {
    return plans.stream()
        .filter(plan -> plan.id().equals(planId))
        .findFirst()
        .flatMap(PlanAudit::change)
        .map(change -> change.byGroup().get(complaint.group()));
  }

  private static double excess(GroupChange change) {
    return change.moved() - change.othersMoved();
  }

  /** Naming a district that few members leave would point to the units that it loses. */
  private double leavers(String group, String district) {
    Units units = study.units();
    Counts counts = units.groups().names().contains(group) ? units.groups() : units.subgroups();
    int column = counts.names().indexOf(group);
    Assignment before = study.baseline().assignment();
    Assignment after = study.audited().assignment();
    return before
        .placed()
        .filter(unit -> study.sites().get(before.district(unit)).id().equals(district))
        .filter(unit -> after.places(unit) && after.district(unit) != before.district(unit))
        .mapToDouble(unit -> counts.at(unit, column))
        .sum();
  }
}
