package org.plumbline.criteria.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintBasis;
import org.plumbline.criteria.ComplaintCounts;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.ComplaintKind;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.Winners;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Units;

/** One complaint for each side that has a deviating group, resting on its strongest. */
record LocalComplaints(
    PlanContext context, Sides sides, DeviationRules rules, List<Remedy> remedies) {
  private static final ComplaintKind KIND = new ComplaintKind(LocalCriterion.ID, "local");

  List<Complaint> of(List<DeviationResult> results) {
    List<Complaint> complaints = new ArrayList<>();
    for (int side = 0; side < sides.count(); side++) {
      CandidatePool pool = results.get(side).pool();
      for (CandidateDistrict candidate : pool.deviating(1)) {
        complaints.add(complaint(side, candidate, pool));
      }
    }
    return complaints;
  }

  private Complaint complaint(int side, CandidateDistrict candidate, CandidatePool pool) {
    List<String> districts = districtsLost(candidate, pool.problem());
    Optional<Remedy> remedy = remedy(side, candidate, pool.strength());
    Message claim =
        Message.of(
            context.study().units().votes().isEmpty() ? "claim.local.groups" : "claim.local.votes",
            sides.name(side),
            candidate.people(),
            candidate.unhappy() / candidate.people(),
            districts.size());
    return new Complaint(
        KIND,
        sides.name(side),
        Complaint.Grounds.VIOLATION,
        claim,
        candidate.unhappy(),
        figures(side, candidate, pool.strength(), remedy),
        districts,
        Optional.empty(),
        new Evidence.UnitSet(Arrays.stream(candidate.cells()).boxed().toList()),
        remedy.map(Remedy::planId),
        basis(sides.name(side), candidate),
        new ComplaintCounts(
            List.of(
                "unit", "unit_name", "district", "name", "winner", "people", "members", "unhappy"),
            Set.of("members"),
            plan -> rows(side, candidate, (Assignment) plan.allocation()),
            Map.of()));
  }

  private ComplaintBasis basis(String side, CandidateDistrict candidate) {
    return new ComplaintBasis(
        LocalFigure.SIDE_STRENGTH,
        true,
        new LocalCriterion().margin(context.study()),
        candidate.strength(),
        plan -> plan.finding(LocalFinding.class).map(finding -> finding.strengthBySide().get(side)),
        plan ->
            plan.finding(LocalFinding.class).stream()
                .flatMap(finding -> finding.groups().stream())
                .anyMatch(group -> group.side().equals(side)));
  }

  private List<List<Object>> rows(int side, CandidateDistrict candidate, Assignment plan) {
    Units units = context.study().units();
    Winners winners = new Winners(sides, plan);
    return Arrays.stream(candidate.cells())
        .filter(plan::places)
        .mapToObj(
            unit -> {
              Site site = context.study().sites().get(plan.district(unit));
              return List.<Object>of(
                  units.id(unit),
                  units.name(unit),
                  site.id(),
                  site.name(),
                  sides.name(winners.winner(plan.district(unit))),
                  units.people(unit),
                  sides.people(side, unit),
                  winners.unhappy(side, unit));
            })
        .toList();
  }

  private Map<ComplaintFigure, Double> figures(
      int side, CandidateDistrict candidate, double sideStrength, Optional<Remedy> remedy) {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(LocalFigure.PEOPLE, candidate.people());
    figures.put(LocalFigure.IDEAL_SIZE, rules.idealSize());
    figures.put(LocalFigure.UNHAPPY, candidate.unhappy());
    figures.put(LocalFigure.NEEDED, rules.needed(candidate.people()));
    figures.put(LocalFigure.STRENGTH, candidate.strength());
    figures.put(LocalFigure.SIDE_STRENGTH, sideStrength);
    if (context.study().geography().footprints().isPresent()) {
      figures.put(LocalFigure.COMPACTNESS, candidate.compactness());
      figures.put(LocalFigure.MIN_COMPACTNESS, rules.minCompactness());
    }
    remedy.ifPresent(
        plan -> {
          figures.put(LocalFigure.UNHAPPY_AFTER, unhappyUnder(plan, side, candidate));
          figures.put(LocalFigure.SIDE_STRENGTH_AFTER, strengthUnder(plan, side));
        });
    return figures;
  }

  /**
   * The districts in which the deviating group's unhappy people live, the one with most of them
   * first.
   */
  private List<String> districtsLost(CandidateDistrict candidate, DeviatingGroupProblem problem) {
    Map<Integer, Double> unhappy = new TreeMap<>();
    for (int unit : candidate.cells()) {
      if (problem.unhappy(unit) > 0) {
        unhappy.merge(context.assignment().district(unit), problem.unhappy(unit), Double::sum);
      }
    }
    return unhappy.entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .map(entry -> context.study().sites().get(entry.getKey()).id())
        .toList();
  }

  /**
   * A remedy must leave this deviating group fewer unhappy people, and lower its side's strength.
   */
  private Optional<Remedy> remedy(int side, CandidateDistrict candidate, double strengthNow) {
    return remedies.stream()
        .filter(plan -> DeviationRules.exceeds(strengthNow, strengthUnder(plan, side)))
        .filter(
            plan ->
                DeviationRules.exceeds(candidate.unhappy(), unhappyUnder(plan, side, candidate)))
        .min(Comparator.comparingDouble(plan -> strengthUnder(plan, side)));
  }

  private double strengthUnder(Remedy plan, int side) {
    return plan.finding(LocalFinding.class)
        .map(finding -> finding.strengthBySide().get(sides.name(side)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double unhappyUnder(Remedy plan, int side, CandidateDistrict candidate) {
    Winners winners = new Winners(sides, plan.assignment());
    return Arrays.stream(candidate.cells()).mapToDouble(unit -> winners.unhappy(side, unit)).sum();
  }
}
