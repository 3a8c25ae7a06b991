package org.plumbline.criteria.proportionality;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintBasis;
import org.plumbline.criteria.ComplaintCounts;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.ComplaintKind;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.common.MeanValueRemedy;
import org.plumbline.criteria.common.SeatClaims;
import org.plumbline.criteria.common.SeatCounts;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.seating.UnitPlacements;

/**
 * One group's case under proportionality: it falls short of its share; or else it stands below the
 * others, and an adoptable plan would raise its position.
 */
final class ProportionalityComplaints {
  private static final ComplaintKind KIND =
      new ComplaintKind(ProportionalityCriterion.ID, "proportionality");

  /** A smaller rise in position would not show in whole percentages. */
  private static final double LEAST_RISE = 0.01;

  private final UtilityRanges ranges;
  private final SeatingProblem problem;
  private final int group;
  private final Standing standing;
  private final List<Remedy> remedies;

  ProportionalityComplaints(UtilityRanges ranges, int group, List<Remedy> remedies) {
    this.ranges = ranges;
    this.group = group;
    this.remedies = remedies;
    problem = ranges.problem();
    standing = ranges.standing(problem.seating(), group);
  }

  Optional<Complaint> strongest() {
    if (standing.fallsShort()) {
      return Optional.of(violation());
    }
    return MeanValueRemedy.best(problem, group, remedies)
        .filter(plan -> positionUnder(plan) >= standing.position() + LEAST_RISE)
        .filter(plan -> isBelowAverage(standing, ranges.finding(problem.seating(), 0)))
        .map(this::improvement);
  }

  /** Whether the position is below that of the average member of any group. */
  private static boolean isBelowAverage(Standing own, ProportionalityFinding finding) {
    Collection<Standing> all = finding.groups().values();
    double average =
        all.stream().mapToDouble(each -> each.people() * each.position()).sum()
            / all.stream().mapToDouble(Standing::people).sum();
    return own.position() < average - Tolerance.FIGURE;
  }

  private double positionUnder(MeanValueRemedy plan) {
    return ranges.standing(plan.seating(), group).position();
  }

  private double shareMean() {
    return ranges.share(group) / standing.people();
  }

  private double shortfallSeats() {
    return (ranges.share(group) - standing.utility()) / problem.largestValue();
  }

  private Complaint violation() {
    Seating best = ranges.bestSeating(group);
    Message claim =
        SeatClaims.about(
            problem,
            "claim.proportionality.short",
            group,
            List.of(problem.groups().length, shortfallSeats()),
            standing.mean(),
            shareMean(),
            standing.bestMean());
    List<Integer> named = SeatClaims.districtsLeft(problem, group, best);
    return complaint(
        claim,
        named,
        new Evidence.Allocated(UnitPlacements.of(problem, best)),
        MeanValueRemedy.bestAt(problem, group, remedies, named),
        shareMean());
  }

  private Complaint improvement(MeanValueRemedy plan) {
    Message claim =
        SeatClaims.about(
            problem,
            "claim.proportionality.remedy",
            group,
            List.of(standing.position()),
            standing.mean(),
            plan.mean());
    return complaint(claim, plan.districts(), plan.evidence(), Optional.of(plan), plan.mean());
  }

  private Complaint complaint(
      Message claim,
      List<Integer> named,
      Evidence evidence,
      Optional<MeanValueRemedy> remedy,
      double claimedMean) {
    return new Complaint(
        KIND,
        problem.name(group),
        standing.fallsShort() ? Complaint.Grounds.VIOLATION : Complaint.Grounds.IMPROVEMENT,
        claim,
        standing.people(),
        figures(remedy),
        SeatClaims.ids(problem, named),
        Optional.empty(),
        evidence,
        remedy.map(MeanValueRemedy::planId),
        new ComplaintBasis(
            ProportionalityFigure.MEAN,
            false,
            SeatClaims.margin(problem),
            1 - standing.mean() / claimedMean,
            plan ->
                plan.finding(ProportionalityFinding.class)
                    .flatMap(this::standingIn)
                    .map(Standing::mean),
            plan -> plan.finding(ProportionalityFinding.class).filter(this::standsIn).isPresent()),
        counts(named));
  }

  private Optional<Standing> standingIn(ProportionalityFinding other) {
    return Optional.ofNullable(other.groups().get(problem.name(group)));
  }

  private boolean standsIn(ProportionalityFinding other) {
    return standingIn(other)
        .filter(own -> own.fallsShort() || (!standing.fallsShort() && isBelowAverage(own, other)))
        .isPresent();
  }

  private Map<ComplaintFigure, Double> figures(Optional<MeanValueRemedy> remedy) {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(ProportionalityFigure.PEOPLE, standing.people());
    figures.put(ProportionalityFigure.MEAN, standing.mean());
    figures.put(ProportionalityFigure.WORST_MEAN, standing.worstMean());
    figures.put(ProportionalityFigure.BEST_MEAN, standing.bestMean());
    figures.put(ProportionalityFigure.SHARE_MEAN, shareMean());
    if (standing.fallsShort()) {
      figures.put(ProportionalityFigure.SHORTFALL_SEATS, shortfallSeats());
    }
    figures.put(ProportionalityFigure.POSITION, standing.position());
    remedy.ifPresent(
        plan -> {
          figures.put(ProportionalityFigure.REMEDY_MEAN, plan.mean());
          figures.put(ProportionalityFigure.REMEDY_POSITION, positionUnder(plan));
          figures.put(ProportionalityFigure.NAMED_MEAN, plan.namedMeanNow());
          figures.put(ProportionalityFigure.REMEDY_NAMED_MEAN, plan.namedMean());
        });
    return figures;
  }

  private ComplaintCounts counts(List<Integer> named) {
    SeatCounts counts = new SeatCounts(problem.context(), group, OptionalInt.empty(), named);
    BestSeatsFlow flow = BestSeatsFlow.againstAll(problem.seating(), group, problem.seats());
    double[] negated = Arrays.stream(problem.values()).map(value -> -value).toArray();
    Map<String, List<List<Object>>> extremes = new LinkedHashMap<>();
    extremes.put("best", counts.rows(flow.bestSeats(problem.values())));
    extremes.put("worst", counts.rows(flow.bestSeats(negated)));
    return counts.with(extremes);
  }
}
