package org.plumbline.criteria.proportionality;

import java.util.Arrays;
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
import org.plumbline.criteria.common.MeanValueRemedy;
import org.plumbline.criteria.common.SeatClaims;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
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
  private final Optional<MeanValueRemedy> bestRemedy;

  ProportionalityComplaints(UtilityRanges ranges, int group, List<Remedy> remedies) {
    this.ranges = ranges;
    this.group = group;
    problem = ranges.problem();
    standing = ranges.standing(problem.seating(), group);
    bestRemedy = MeanValueRemedy.best(problem, group, remedies);
  }

  Optional<Complaint> strongest() {
    if (standing.fallsShort()) {
      return Optional.of(violation());
    }
    return bestRemedy
        .filter(plan -> positionUnder(plan) >= standing.position() + LEAST_RISE)
        .filter(plan -> standing.position() < averagePosition() - Tolerance.FIGURE)
        .map(this::improvement);
  }

  /** The position of the average member of any group. */
  private double averagePosition() {
    Seating now = problem.seating();
    return Arrays.stream(problem.groups())
            .mapToDouble(each -> now.people(each) * ranges.standing(now, each).position())
            .sum()
        / now.people(problem.groups());
  }

  private double positionUnder(MeanValueRemedy plan) {
    return ranges.standing(plan.seating(), group).position();
  }

  private double shareMean() {
    return ranges.share(group) / standing.people();
  }

  private Complaint violation() {
    Seating best = ranges.bestSeating(group);
    Message claim =
        SeatClaims.about(
            problem,
            "proportionality.claim.short",
            group,
            List.of(problem.groups().length),
            standing.mean(),
            shareMean(),
            standing.bestMean());
    return complaint(
        Grounds.VIOLATION, claim, best, new Evidence.Allocated(UnitPlacements.of(problem, best)));
  }

  private Complaint improvement(MeanValueRemedy plan) {
    Message claim =
        SeatClaims.about(
            problem,
            "proportionality.claim.remedy",
            group,
            List.of(standing.position()),
            standing.mean(),
            plan.mean());
    return complaint(Grounds.IMPROVEMENT, claim, plan.seating(), plan.evidence());
  }

  private Complaint complaint(Grounds grounds, Message claim, Seating better, Evidence evidence) {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(ProportionalityFigure.PEOPLE, standing.people());
    figures.put(ProportionalityFigure.MEAN, standing.mean());
    figures.put(ProportionalityFigure.WORST_MEAN, standing.worstMean());
    figures.put(ProportionalityFigure.BEST_MEAN, standing.bestMean());
    figures.put(ProportionalityFigure.SHARE_MEAN, shareMean());
    figures.put(ProportionalityFigure.POSITION, standing.position());
    bestRemedy.ifPresent(plan -> figures.put(ProportionalityFigure.REMEDY_MEAN, plan.mean()));
    bestRemedy.ifPresent(
        plan -> figures.put(ProportionalityFigure.REMEDY_POSITION, positionUnder(plan)));
    return new Complaint(
        KIND,
        problem.name(group),
        grounds,
        claim,
        standing.people(),
        figures,
        SeatClaims.districtsLeft(problem, group, better),
        Optional.empty(),
        evidence,
        bestRemedy.map(MeanValueRemedy::planId));
  }
}
