package org.plumbline.criteria.envy;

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
import org.plumbline.criteria.common.MeanValueRemedy;
import org.plumbline.criteria.common.SeatClaims;
import org.plumbline.criteria.envy.EnvyFinding.Pair;
import org.plumbline.criteria.envy.EnvyFinding.Trade;
import org.plumbline.model.Message;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.seating.UnitPlacements;

/**
 * One group's strongest case under envy: its largest envy; else, for a group below the overall
 * mean, its best trade; else an adoptable plan that raises its mean.
 */
final class EnvyComplaints {
  private static final ComplaintKind KIND = new ComplaintKind(EnvyCriterion.ID, "envy");
  private final SeatingProblem problem;
  private final EnvyFinding finding;
  private final int group;
  private final double mean;
  private final Optional<MeanValueRemedy> bestRemedy;

  EnvyComplaints(SeatingProblem problem, EnvyFinding finding, int group, List<Remedy> remedies) {
    this.problem = problem;
    this.finding = finding;
    this.group = group;
    mean = problem.mean(problem.seating(), group);
    bestRemedy = MeanValueRemedy.best(problem, group, remedies);
  }

  Optional<Complaint> strongest() {
    Optional<Complaint> violation =
        finding.pairs().stream()
            .filter(pair -> pair.from().equals(problem.name(group)))
            .max(Comparator.comparingDouble(Pair::gain))
            .map(pair -> envy(problem.group(pair.to())));
    return violation.isPresent() || !problem.isBelow(mean, finding.overallMean())
        ? violation
        : bestTrade().or(() -> bestRemedy.map(this::remedy));
  }

  private Complaint envy(int envied) {
    double[] held =
        new EnvyTestFlow(problem, problem.seating()).betterSeats(group, envied).orElseThrow();
    Seating evidence =
        BestSeatsFlow.againstAll(problem.seating(), group, problem.seats()).reseat(held);
    double theirs = problem.mean(problem.seating(), envied);
    Message claim =
        SeatClaims.about(
            problem,
            problem.isBelow(theirs, mean) ? "envy.claim.envy-while-ahead" : "envy.claim.envy",
            group,
            List.of(problem.name(envied)),
            mean,
            problem.mean(evidence, group),
            theirs);
    return comparing(Grounds.VIOLATION, claim, envied, evidence);
  }

  private Optional<Complaint> bestTrade() {
    List<Trade> mostUsefulFirst =
        finding.trades().stream()
            .filter(trade -> trade.from().equals(problem.name(group)) && trade.gain() > 0)
            .sorted(
                Comparator.comparingDouble(
                    trade -> -Math.min(trade.gain(), fewestMoves(trade).gainToMeet())))
            .toList();
    for (Trade trade : mostUsefulFirst) {
      Optional<Seating> evidence = fewestMoves(trade).find();
      if (evidence.isPresent()) {
        return Optional.of(trade(problem.group(trade.to()), evidence.get()));
      }
    }
    return Optional.empty();
  }

  private FewestMovesTrade fewestMoves(Trade trade) {
    return new FewestMovesTrade(problem, group, problem.group(trade.to()));
  }

  private Complaint trade(int other, Seating evidence) {
    Message claim =
        SeatClaims.about(
            problem,
            "envy.claim.trade",
            group,
            List.of(problem.name(other)),
            mean,
            problem.mean(problem.seating(), other),
            problem.mean(evidence, group),
            problem.mean(evidence, other));
    return comparing(Grounds.IMPROVEMENT, claim, other, evidence);
  }

  private Complaint comparing(Grounds grounds, Message claim, int other, Seating evidence) {
    Map<ComplaintFigure, Double> figures = ownFigures();
    figures.put(EnvyFigure.OTHER_MEAN, problem.mean(problem.seating(), other));
    figures.put(EnvyFigure.EVIDENCE_MEAN, problem.mean(evidence, group));
    figures.put(EnvyFigure.EVIDENCE_OTHER_MEAN, problem.mean(evidence, other));
    figures.put(EnvyFigure.EVIDENCE_MOVED, evidence.movedFrom(problem.seating()));
    return complaint(
        grounds,
        claim,
        figures,
        SeatClaims.districtsLeft(problem, group, evidence),
        Optional.of(problem.name(other)),
        new Evidence.Allocated(UnitPlacements.of(problem, evidence)));
  }

  private Complaint remedy(MeanValueRemedy plan) {
    return complaint(
        Grounds.IMPROVEMENT,
        SeatClaims.about(
            problem,
            "envy.claim.remedy",
            group,
            List.of(),
            mean,
            finding.overallMean(),
            plan.mean()),
        ownFigures(),
        SeatClaims.districtsLeft(problem, group, plan.seating()),
        Optional.empty(),
        plan.evidence());
  }

  private Map<ComplaintFigure, Double> ownFigures() {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(EnvyFigure.PEOPLE, problem.seating().people(group));
    figures.put(EnvyFigure.MEAN, mean);
    figures.put(EnvyFigure.OVERALL_MEAN, finding.overallMean());
    return figures;
  }

  private Complaint complaint(
      Grounds grounds,
      Message claim,
      Map<ComplaintFigure, Double> figures,
      List<String> districts,
      Optional<String> against,
      Evidence evidence) {
    bestRemedy.ifPresent(plan -> figures.put(EnvyFigure.REMEDY_MEAN, plan.mean()));
    return new Complaint(
        KIND,
        problem.name(group),
        grounds,
        claim,
        problem.seating().people(group),
        figures,
        districts,
        against,
        evidence,
        bestRemedy.map(MeanValueRemedy::planId));
  }
}
