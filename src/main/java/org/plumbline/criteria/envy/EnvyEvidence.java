package org.plumbline.criteria.envy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.common.SeatClaims;
import org.plumbline.model.Message;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/**
 * A seating in which a group does better with seats like another's, and the claim that it bears
 * out.
 */
record EnvyEvidence(SeatingProblem problem, int group, int other, Seating seating) {
  /** The group must envy the other. */
  static EnvyEvidence ofEnvy(SeatingProblem problem, int group, int envied) {
    double[] held =
        new EnvyTestFlow(problem, problem.seating()).betterSeats(group, envied).orElseThrow();
    return new EnvyEvidence(
        problem,
        group,
        envied,
        BestSeatsFlow.againstAll(problem.seating(), group, problem.seats()).reseat(held));
  }

  double mean() {
    return problem.mean(seating, group);
  }

  /**
   * Envy is not a gap between the groups, so the claim says how they stand and where the gain comes
   * from.
   */
  Message envyClaim() {
    double own = meanNow(group);
    double theirs = meanNow(other);
    String standing =
        problem.isBelow(theirs, own) ? "ahead" : problem.isBelow(own, theirs) ? "behind" : "level";
    Message claim = claim("claim.envy." + standing, own, mean(), theirs);
    if (emptySeatsFilled() < 1) {
      return claim;
    }
    int[] rest = seating.cohortsExcept(group);
    boolean othersLose =
        problem.isBelow(problem.mean(seating, rest), problem.mean(problem.seating(), rest));
    return Message.of(
        othersLose ? "claim.envy.partly-empty-seats" : "claim.envy.empty-seats",
        claim,
        emptySeatsFilled());
  }

  Message tradeClaim() {
    return claim(
        "claim.envy.trade", meanNow(group), meanNow(other), mean(), problem.mean(seating, other));
  }

  private Message claim(String key, double... scores) {
    return SeatClaims.about(problem, key, group, List.of(problem.name(other)), scores);
  }

  Map<ComplaintFigure, Double> figures() {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    figures.put(EnvyFigure.OTHER_MEAN, meanNow(other));
    figures.put(EnvyFigure.EVIDENCE_MEAN, mean());
    figures.put(EnvyFigure.EVIDENCE_OTHER_MEAN, problem.mean(seating, other));
    figures.put(EnvyFigure.EVIDENCE_MOVED, seating.movedFrom(problem.seating()));
    if (emptySeatsFilled() >= 1) {
      figures.put(EnvyFigure.EVIDENCE_EMPTY_SEATS, emptySeatsFilled());
    }
    return figures;
  }

  private double meanNow(int whose) {
    return problem.mean(problem.seating(), whose);
  }

  private double emptySeatsFilled() {
    double[] now = problem.seating().loads();
    double[] then = seating.loads();
    return IntStream.range(0, now.length)
        .mapToDouble(site -> Math.max(0, then[site] - now[site]))
        .sum();
  }
}
