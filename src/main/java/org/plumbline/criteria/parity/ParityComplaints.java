package org.plumbline.criteria.parity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Complaint.Grounds;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.ComplaintKind;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;

/**
 * One group's case under parity: its share of some district is beyond the tolerance; or else an
 * adoptable plan would spread it markedly more evenly.
 */
final class ParityComplaints {
  private static final ComplaintKind KIND = new ComplaintKind(ParityCriterion.ID, "parity");
  private static final int DISTRICTS_NAMED = 5;

  /** A group within the tolerance has a case only if a plan removes this share of its surplus. */
  private static final double LEAST_REDUCTION = 0.10;

  private record RemedyEffect(Remedy remedy, double surplus) {}

  private final PlanContext context;
  private final DistrictComposition composition;
  private final int group;
  private final double surplus;
  private final List<Integer> furthestFirst;
  private final List<Integer> beyond;
  private final Optional<RemedyEffect> bestRemedy;

  ParityComplaints(
      PlanContext context, DistrictComposition composition, int group, List<Remedy> remedies) {
    this.context = context;
    this.composition = composition;
    this.group = group;
    surplus = composition.surplus(group);
    furthestFirst =
        composition
            .districts()
            .boxed()
            .sorted(
                Comparator.comparingDouble(site -> -Math.abs(composition.deviation(site, group))))
            .toList();
    beyond =
        furthestFirst.stream()
            .filter(site -> composition.exceedsTolerance(composition.deviation(site, group)))
            .toList();
    bestRemedy =
        remedies.stream()
            .map(
                remedy ->
                    new RemedyEffect(
                        remedy,
                        new DistrictComposition(context.study(), remedy.assignment())
                            .surplus(group)))
            .filter(plan -> plan.surplus() < surplus * (1 - Tolerance.FIGURE))
            .min(Comparator.comparingDouble(RemedyEffect::surplus));
  }

  Optional<Complaint> strongest() {
    if (!beyond.isEmpty()) {
      return Optional.of(violation());
    }
    return bestRemedy
        .filter(plan -> surplus - plan.surplus() >= Math.max(1, LEAST_REDUCTION * surplus))
        .map(this::improvement);
  }

  private Complaint violation() {
    int furthest = beyond.get(0);
    Message claim =
        Message.of(
            "parity.claim.beyond." + kind(),
            composition.name(group),
            composition.overallShare(group),
            composition.share(furthest, group),
            context.study().sites().get(furthest).name(),
            beyond.size(),
            composition.districts().count(),
            100 * context.study().settings().parity().tolerance());
    double affected =
        beyond.stream().mapToDouble(site -> composition.tally().members(site, group)).sum();
    return complaint(Grounds.VIOLATION, claim, affected, beyond, context.assignment());
  }

  private Complaint improvement(RemedyEffect plan) {
    Message claim =
        Message.of(
            "parity.claim.remedy." + kind(), composition.name(group), surplus, plan.surplus());
    return complaint(
        Grounds.IMPROVEMENT, claim, surplus, furthestFirst, plan.remedy().assignment());
  }

  private String kind() {
    return context.study().kind() == StudyKind.SCHOOLS ? "schools" : "districts";
  }

  private Complaint complaint(
      Grounds grounds,
      Message claim,
      double affected,
      List<Integer> districts,
      Assignment evidence) {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(ParityFigure.OVERALL_SHARE, composition.overallShare(group));
    figures.put(ParityFigure.DISTRICT_SHARE, composition.share(furthestFirst.get(0), group));
    figures.put(ParityFigure.TOLERANCE, context.study().settings().parity().tolerance());
    figures.put(ParityFigure.DISTRICTS_BEYOND, (double) beyond.size());
    figures.put(ParityFigure.SURPLUS, surplus);
    bestRemedy.ifPresent(plan -> figures.put(ParityFigure.REMEDY_SURPLUS, plan.surplus()));
    return new Complaint(
        KIND,
        composition.name(group),
        grounds,
        claim,
        affected,
        figures,
        districts.stream()
            .limit(DISTRICTS_NAMED)
            .map(site -> context.study().sites().get(site).id())
            .toList(),
        Optional.empty(),
        new Evidence.Allocated(evidence),
        bestRemedy.map(plan -> plan.remedy().planId()));
  }
}
