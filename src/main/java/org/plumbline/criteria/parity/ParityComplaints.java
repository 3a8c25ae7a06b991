package org.plumbline.criteria.parity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintBasis;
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

  private record RemedyEffect(Remedy remedy, double surplus, double namedDeviation) {}

  private final PlanContext context;
  private final GroupSpread spread;
  private final double margin;
  private final List<Integer> beyond;
  private final List<Integer> named;
  private final Optional<RemedyEffect> bestRemedy;

  ParityComplaints(
      PlanContext context, DistrictComposition composition, int group, List<Remedy> remedies) {
    this.context = context;
    spread = new GroupSpread(context.study(), composition, group);
    margin = new ParityCriterion().margin(context.study());
    beyond = spread.beyondTolerance();
    named =
        (beyond.isEmpty() ? spread.furthestFirst() : beyond)
            .stream().limit(DISTRICTS_NAMED).toList();
    bestRemedy =
        remedies.stream()
            .map(this::effect)
            .filter(this::helps)
            .min(Comparator.comparingDouble(RemedyEffect::namedDeviation));
  }

  private RemedyEffect effect(Remedy remedy) {
    GroupSpread after = spread.under(remedy.assignment());
    return new RemedyEffect(remedy, after.surplus(), after.meanDeviation(named, spread));
  }

  private boolean helps(RemedyEffect plan) {
    double surplus = spread.surplus();
    double needed =
        beyond.isEmpty() ? Math.max(1, LEAST_REDUCTION * surplus) : Tolerance.FIGURE * surplus;
    double now = spread.meanDeviation(named, spread);
    return surplus - plan.surplus() >= needed
        && now - plan.namedDeviation() >= Math.min(margin, LEAST_REDUCTION * now);
  }

  Optional<Complaint> strongest() {
    return beyond.isEmpty() ? bestRemedy.map(this::improvement) : Optional.of(violation());
  }

  private Complaint violation() {
    int furthest = beyond.get(0);
    Message claim =
        Message.of(
            "claim.parity.beyond." + kind(),
            spread.name(),
            spread.overallShare(),
            spread.share(furthest),
            context.study().sites().get(furthest).name(),
            beyond.size(),
            spread.composition().districts().count(),
            100 * context.study().settings().parity().tolerance());
    double affected = beyond.stream().mapToDouble(spread::members).sum();
    return complaint(Complaint.Grounds.VIOLATION, claim, affected, context.assignment());
  }

  private Complaint improvement(RemedyEffect plan) {
    Message claim =
        Message.of(
            "claim.parity.remedy." + kind(), spread.name(), spread.surplus(), plan.surplus());
    return complaint(
        Complaint.Grounds.IMPROVEMENT, claim, spread.surplus(), plan.remedy().assignment());
  }

  private String kind() {
    return context.study().kind() == StudyKind.SCHOOLS ? "schools" : "districts";
  }

  private Complaint complaint(
      Complaint.Grounds grounds, Message claim, double affected, Assignment evidence) {
    return new Complaint(
        KIND,
        spread.name(),
        grounds,
        claim,
        affected,
        figures(),
        named.stream().map(site -> context.study().sites().get(site).id()).toList(),
        Optional.empty(),
        new Evidence.Allocated(evidence),
        bestRemedy.map(plan -> plan.remedy().planId()),
        new ComplaintBasis(
            ParityFigure.UNEVENNESS,
            true,
            margin,
            spread.unevenness(),
            plan ->
                Optional.of(spread.under(plan.allocation()).unevenness()).filter(Double::isFinite),
            plan -> stands(spread.under(plan.allocation()))),
        spread.counts());
  }

  private boolean stands(GroupSpread other) {
    return !other.beyondTolerance().isEmpty()
        || (beyond.isEmpty() && other.unevenness() >= spread.unevenness() - margin);
  }

  private Map<ComplaintFigure, Double> figures() {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(ParityFigure.OVERALL_SHARE, spread.overallShare());
    figures.put(ParityFigure.DISTRICT_SHARE, spread.share(named.get(0)));
    figures.put(ParityFigure.TOLERANCE, context.study().settings().parity().tolerance());
    figures.put(ParityFigure.DISTRICTS_BEYOND, (double) beyond.size());
    figures.put(ParityFigure.SURPLUS, spread.surplus());
    figures.put(ParityFigure.UNEVENNESS, spread.unevenness());
    bestRemedy.ifPresent(
        plan -> {
          figures.put(ParityFigure.REMEDY_SURPLUS, plan.surplus());
          figures.put(ParityFigure.NAMED_DEVIATION, spread.meanDeviation(named, spread));
          figures.put(ParityFigure.REMEDY_NAMED_DEVIATION, plan.namedDeviation());
        });
    return figures;
  }
}
