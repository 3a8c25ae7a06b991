package org.plumbline.criteria.envy;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Complaint.Grounds;
import org.plumbline.criteria.ComplaintBasis;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.ComplaintKind;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.common.MeanValueRemedy;
import org.plumbline.criteria.common.SeatClaims;
import org.plumbline.criteria.common.SeatCounts;
import org.plumbline.criteria.envy.EnvyFinding.Pair;
import org.plumbline.criteria.envy.EnvyFinding.Trade;
import org.plumbline.model.Allocation;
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
  private final String name;
  private final double mean;
  private final List<Remedy> remedies;

  EnvyComplaints(SeatingProblem problem, EnvyFinding finding, int group, List<Remedy> remedies) {
    this.problem = problem;
    this.finding = finding;
    this.group = group;
    this.remedies = remedies;
    name = problem.name(group);
    mean = problem.mean(problem.seating(), group);
  }

  Optional<Complaint> strongest() {
    Optional<Complaint> violation =
        pairs(finding)
            .max(Comparator.comparingDouble(Pair::gain))
            .map(
                pair ->
                    comparing(
                        Grounds.VIOLATION,
                        EnvyEvidence.ofEnvy(problem, group, problem.group(pair.to()))));
    return violation.isPresent() || !isBehind(finding)
        ? violation
        : bestTrade().or(() -> MeanValueRemedy.best(problem, group, remedies).map(this::remedy));
  }

  private Stream<Pair> pairs(EnvyFinding under) {
    return under.pairs().stream().filter(pair -> pair.from().equals(name));
  }

  private Stream<Trade> trades(EnvyFinding under) {
    return under.trades().stream().filter(trade -> trade.from().equals(name) && trade.gain() > 0);
  }

  private boolean isBehind(EnvyFinding under) {
    return problem.isBelow(
        under.means().getOrDefault(name, under.overallMean()), under.overallMean());
  }

  private Optional<Complaint> bestTrade() {
    List<Trade> mostUsefulFirst =
        trades(finding)
            .sorted(
                Comparator.comparingDouble(
                    trade -> -Math.min(trade.gain(), fewestMoves(trade).gainToMeet())))
            .toList();
    for (Trade trade : mostUsefulFirst) {
      Optional<Seating> traded = fewestMoves(trade).find();
      if (traded.isPresent()) {
        return Optional.of(
            comparing(
                Grounds.IMPROVEMENT,
                new EnvyEvidence(problem, group, problem.group(trade.to()), traded.get())));
      }
    }
    return Optional.empty();
  }

  private FewestMovesTrade fewestMoves(Trade trade) {
    return new FewestMovesTrade(problem, group, problem.group(trade.to()));
  }

  private Complaint comparing(Grounds grounds, EnvyEvidence evidence) {
    boolean envy = grounds == Grounds.VIOLATION;
    List<Integer> named = SeatClaims.districtsLeft(problem, group, evidence.seating());
    Optional<MeanValueRemedy> remedy = MeanValueRemedy.bestAt(problem, group, remedies, named);
    Allocation allocation = UnitPlacements.of(problem, evidence.seating());
    SeatCounts counts =
        new SeatCounts(problem.context(), group, OptionalInt.of(evidence.other()), named);
    return new Complaint(
        KIND,
        name,
        grounds,
        envy ? evidence.envyClaim() : evidence.tradeClaim(),
        problem.seating().people(group),
        figures(evidence.figures(), remedy),
        SeatClaims.ids(problem, named),
        Optional.of(problem.name(evidence.other())),
        new Evidence.Allocated(allocation),
        remedy.map(MeanValueRemedy::planId),
        basis(
            evidence.mean(),
            under -> !envy && isBehind(under) && trades(under).findAny().isPresent()),
        counts.with(Map.of("evidence", counts.rows(allocation))));
  }

  private Complaint remedy(MeanValueRemedy plan) {
    return new Complaint(
        KIND,
        name,
        Grounds.IMPROVEMENT,
        SeatClaims.about(
            problem,
            "claim.envy.remedy",
            group,
            List.of(),
            mean,
            finding.overallMean(),
            plan.mean()),
        problem.seating().people(group),
        figures(Map.of(), Optional.of(plan)),
        SeatClaims.ids(problem, plan.districts()),
        Optional.empty(),
        plan.evidence(),
        Optional.of(plan.planId()),
        basis(plan.mean(), this::isBehind),
        new SeatCounts(problem.context(), group, OptionalInt.empty(), plan.districts())
            .with(Map.of()));
  }

  /** Envy is grounds for any of these complaints, and {@code standsWithoutEnvy} adds the rest. */
  private ComplaintBasis basis(double claimedMean, Predicate<EnvyFinding> standsWithoutEnvy) {
    return new ComplaintBasis(
        EnvyFigure.MEAN,
        false,
        SeatClaims.margin(problem),
        1 - mean / claimedMean,
        plan -> plan.finding(EnvyFinding.class).map(under -> under.means().get(name)),
        plan ->
            plan.finding(EnvyFinding.class)
                .filter(standsWithoutEnvy.or(under -> pairs(under).findAny().isPresent()))
                .isPresent());
  }

  private Map<ComplaintFigure, Double> figures(
      Map<ComplaintFigure, Double> ofEvidence, Optional<MeanValueRemedy> remedy) {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(EnvyFigure.PEOPLE, problem.seating().people(group));
    figures.put(EnvyFigure.MEAN, mean);
    figures.put(EnvyFigure.OVERALL_MEAN, finding.overallMean());
    figures.putAll(ofEvidence);
    remedy.ifPresent(
        plan -> {
          figures.put(EnvyFigure.REMEDY_MEAN, plan.mean());
          figures.put(EnvyFigure.NAMED_MEAN, plan.namedMeanNow());
          figures.put(EnvyFigure.REMEDY_NAMED_MEAN, plan.namedMean());
        });
    return figures;
  }
}
