package org.plumbline.criteria.proportionality;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Complaint.Grounds;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.criteria.seating.Help;
import org.plumbline.criteria.seating.Placements;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.SeatClaims;
import org.plumbline.criteria.seating.Seating;
import org.plumbline.model.Message;

/**
 * One group's case under proportionality: it falls short of its share; or else it stands below the
 * others, and an adoptable plan would lift it.
 */
final class ProportionalityComplaints {
  /** A smaller rise in position would not show in whole percentages. */
  private static final double LEAST_RISE = 0.01;

  private final Extremes extremes;
  private final Roster roster;
  private final int group;
  private final Standing standing;
  private final Optional<Help> help;

  ProportionalityComplaints(Extremes extremes, int group, List<Remedy> remedies) {
    this.extremes = extremes;
    this.group = group;
    roster = extremes.roster();
    standing = extremes.standing(roster.seating(), group);
    help = Help.best(roster, group, remedies);
  }

  Optional<Complaint> strongest() {
    if (standing.fallsShort()) {
      return Optional.of(violation());
    }
    return help.filter(plan -> positionUnder(plan) >= standing.position() + LEAST_RISE)
        .filter(plan -> standing.position() < averagePosition() - 1e-9)
        .map(this::improvement);
  }

  /** The position of the average member of any group. */
  private double averagePosition() {
    Seating now = roster.seating();
    return Arrays.stream(roster.groups())
            .mapToDouble(each -> now.people(each) * extremes.standing(now, each).position())
            .sum()
        / now.people(roster.groups());
  }

  private double positionUnder(Help plan) {
    return extremes.standing(plan.seating(), group).position();
  }

  private double shareMean() {
    return extremes.share(group) / standing.people();
  }

  private Complaint violation() {
    Seating best = extremes.bestSeating(group);
    Message claim =
        SeatClaims.about(
            roster,
            "proportionality.claim.short",
            group,
            List.of(roster.groups().length),
            standing.mean(),
            shareMean(),
            standing.bestMean());
    return complaint(
        Grounds.VIOLATION, claim, best, new Evidence.Allocated(Placements.of(roster, best)));
  }

  private Complaint improvement(Help plan) {
    Message claim =
        SeatClaims.about(
            roster,
            "proportionality.claim.remedy",
            group,
            List.of(standing.position()),
            standing.mean(),
            plan.mean());
    return complaint(Grounds.IMPROVEMENT, claim, plan.seating(), plan.evidence());
  }

  private Complaint complaint(Grounds grounds, Message claim, Seating better, Evidence evidence) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("people", standing.people());
    figures.put("mean", standing.mean());
    figures.put("worst_mean", standing.worstMean());
    figures.put("best_mean", standing.bestMean());
    figures.put("share_mean", shareMean());
    figures.put("position", standing.position());
    help.ifPresent(plan -> figures.put("remedy_mean", plan.mean()));
    help.ifPresent(plan -> figures.put("remedy_position", positionUnder(plan)));
    return new Complaint(
        ProportionalityCriterion.ID,
        roster.name(group),
        grounds,
        claim,
        standing.people(),
        figures,
        SeatClaims.districtsLeft(roster, group, better),
        Optional.empty(),
        evidence,
        help.map(Help::planId));
  }
}
