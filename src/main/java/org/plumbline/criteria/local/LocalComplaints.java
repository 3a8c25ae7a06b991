package org.plumbline.criteria.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Group;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.Survey;
import org.plumbline.criteria.local.definition.Winners;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;

/** One complaint for each side that has a deviating group, resting on its strongest. */
record LocalComplaints(Frame frame, Sides sides, Rules rules, List<Remedy> remedies) {
  List<Complaint> of(List<Survey> surveys) {
    List<Complaint> complaints = new ArrayList<>();
    for (int side = 0; side < sides.count(); side++) {
      Catalogue catalogue = surveys.get(side).catalogue();
      for (Group group : catalogue.deviating(1)) {
        complaints.add(complaint(side, group, catalogue));
      }
    }
    return complaints;
  }

  private Complaint complaint(int side, Group group, Catalogue catalogue) {
    List<String> districts = districtsLost(group, catalogue.cause());
    Optional<Remedy> remedy = remedy(side, group, catalogue.strength());
    Message claim =
        Message.of(
            frame.study().units().votes().isEmpty() ? "local.claim.groups" : "local.claim.votes",
            sides.name(side),
            group.people(),
            group.unhappy() / group.people(),
            districts.size());
    return new Complaint(
        LocalCriterion.ID,
        sides.name(side),
        Complaint.Grounds.VIOLATION,
        claim,
        group.unhappy(),
        figures(side, group, remedy),
        districts,
        Optional.empty(),
        new Evidence.UnitSet(Arrays.stream(group.cells()).boxed().toList()),
        remedy.map(Remedy::planId));
  }

  private Map<String, Double> figures(int side, Group group, Optional<Remedy> remedy) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("people", group.people());
    figures.put("ideal_size", rules.idealSize());
    figures.put("unhappy", group.unhappy());
    figures.put("needed", rules.needed(group.people()));
    figures.put("strength", group.strength());
    if (frame.study().geography().footprints().isPresent()) {
      figures.put("compactness", group.compactness());
      figures.put("min_compactness", rules.minCompactness());
    }
    remedy.ifPresent(
        plan -> {
          figures.put("unhappy_after", unhappyUnder(plan, side, group));
          figures.put("side_strength_after", strengthUnder(plan, side));
        });
    return figures;
  }

  /** The districts in which the group's unhappy people live, the one with most of them first. */
  private List<String> districtsLost(Group group, Cause cause) {
    Map<Integer, Double> unhappy = new TreeMap<>();
    for (int unit : group.cells()) {
      if (cause.unhappy(unit) > 0) {
        unhappy.merge(frame.assignment().district(unit), cause.unhappy(unit), Double::sum);
      }
    }
    return unhappy.entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .map(entry -> frame.study().sites().get(entry.getKey()).id())
        .toList();
  }

  /** A remedy must help this very group, and not merely pass the grievance to another. */
  private Optional<Remedy> remedy(int side, Group group, double strengthNow) {
    return remedies.stream()
        .filter(plan -> Rules.exceeds(strengthNow, strengthUnder(plan, side)))
        .filter(plan -> Rules.exceeds(group.unhappy(), unhappyUnder(plan, side, group)))
        .min(Comparator.comparingDouble(plan -> strengthUnder(plan, side)));
  }

  private double strengthUnder(Remedy plan, int side) {
    return plan.finding() instanceof LocalFinding finding
        ? finding.strengthBySide().getOrDefault(sides.name(side), Double.POSITIVE_INFINITY)
        : Double.POSITIVE_INFINITY;
  }

  private double unhappyUnder(Remedy plan, int side, Group group) {
    Winners winners = new Winners(sides, plan.assignment());
    return Arrays.stream(group.cells()).mapToDouble(unit -> winners.unhappy(side, unit)).sum();
  }
}
