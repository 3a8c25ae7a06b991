package org.plumbline.criteria.envy;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Complaint.Grounds;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.envy.EnvyFinding.Pair;
import org.plumbline.criteria.envy.EnvyFinding.Trade;
import org.plumbline.criteria.seating.Contest;
import org.plumbline.criteria.seating.Help;
import org.plumbline.criteria.seating.Placements;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.SeatClaims;
import org.plumbline.criteria.seating.Seating;
import org.plumbline.model.Message;

/**
 * One group's strongest case under envy: its largest envy; else, for a group below the overall
 * mean, its best trade; else an adoptable plan that lifts it.
 */
final class EnvyComplaints {
  private final Roster roster;
  private final EnvyFinding finding;
  private final int group;
  private final double mean;
  private final Optional<Help> help;

  EnvyComplaints(Roster roster, EnvyFinding finding, int group, List<Remedy> remedies) {
    this.roster = roster;
    this.finding = finding;
    this.group = group;
    mean = roster.mean(roster.seating(), group);
    help = Help.best(roster, group, remedies);
  }

  Optional<Complaint> strongest() {
    Optional<Complaint> violation =
        finding.pairs().stream()
            .filter(pair -> pair.from().equals(roster.name(group)))
            .max(Comparator.comparingDouble(Pair::gain))
            .map(pair -> envy(roster.group(pair.to())));
    return violation.isPresent() || !roster.isBelow(mean, finding.overallMean())
        ? violation
        : bestTrade().or(() -> help.map(this::remedy));
  }

  private Complaint envy(int envied) {
    double[] held = new Envy(roster, roster.seating()).betterSeats(group, envied).orElseThrow();
    Seating evidence = Contest.againstAll(roster.seating(), group, roster.seats()).award(held);
    double theirs = roster.mean(roster.seating(), envied);
    Message claim =
        SeatClaims.about(
            roster,
            roster.isBelow(theirs, mean) ? "envy.claim.envy-while-ahead" : "envy.claim.envy",
            group,
            List.of(roster.name(envied)),
            mean,
            roster.mean(evidence, group),
            theirs);
    return comparing(Grounds.VIOLATION, claim, envied, evidence);
  }

  private Optional<Complaint> bestTrade() {
    List<Trade> mostUsefulFirst =
        finding.trades().stream()
            .filter(trade -> trade.from().equals(roster.name(group)) && trade.gain() > 0)
            .sorted(
                Comparator.comparingDouble(
                    trade -> -Math.min(trade.gain(), lean(trade).gainToMeet())))
            .toList();
    for (Trade trade : mostUsefulFirst) {
      Optional<Seating> evidence = lean(trade).find();
      if (evidence.isPresent()) {
        return Optional.of(trade(roster.group(trade.to()), evidence.get()));
      }
    }
    return Optional.empty();
  }

  private LeanTrade lean(Trade trade) {
    return new LeanTrade(roster, group, roster.group(trade.to()));
  }

  private Complaint trade(int other, Seating evidence) {
    Message claim =
        SeatClaims.about(
            roster,
            "envy.claim.trade",
            group,
            List.of(roster.name(other)),
            mean,
            roster.mean(roster.seating(), other),
            roster.mean(evidence, group),
            roster.mean(evidence, other));
    return comparing(Grounds.IMPROVEMENT, claim, other, evidence);
  }

  private Complaint comparing(Grounds grounds, Message claim, int other, Seating evidence) {
    Map<String, Double> figures = ownFigures();
    figures.put("other_mean", roster.mean(roster.seating(), other));
    figures.put("evidence_mean", roster.mean(evidence, group));
    figures.put("evidence_other_mean", roster.mean(evidence, other));
    figures.put("evidence_moved", evidence.movedFrom(roster.seating()));
    return complaint(
        grounds,
        claim,
        figures,
        SeatClaims.districtsLeft(roster, group, evidence),
        Optional.of(roster.name(other)),
        new Evidence.Allocated(Placements.of(roster, evidence)));
  }

  private Complaint remedy(Help plan) {
    return complaint(
        Grounds.IMPROVEMENT,
        SeatClaims.about(
            roster,
            "envy.claim.remedy",
            group,
            List.of(),
            mean,
            finding.overallMean(),
            plan.mean()),
        ownFigures(),
        SeatClaims.districtsLeft(roster, group, plan.seating()),
        Optional.empty(),
        plan.evidence());
  }

  private Map<String, Double> ownFigures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("people", roster.seating().people(group));
    figures.put("mean", mean);
    figures.put("overall_mean", finding.overallMean());
    return figures;
  }

  private Complaint complaint(
      Grounds grounds,
      Message claim,
      Map<String, Double> figures,
      List<String> districts,
      Optional<String> against,
      Evidence evidence) {
    help.ifPresent(plan -> figures.put("remedy_mean", plan.mean()));
    return new Complaint(
        EnvyCriterion.ID,
        roster.name(group),
        grounds,
        claim,
        roster.seating().people(group),
        figures,
        districts,
        against,
        evidence,
        help.map(Help::planId));
  }
}
