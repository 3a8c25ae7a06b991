package org.plumbline.audit.adoptable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.ComputedPlan.CurvePoint;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.common.Displacement;
import org.plumbline.criteria.common.DissolvedDistricts;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Search.Result;
import org.plumbline.work.Workers;

/** The adoptable plan that improves as many criteria as it can, and worsens none. */
final class OverallPlan {

  static final double TRAVEL_GROWTH = 0.05;

  /** A plan that worsens nothing, and what share of each own plan's gain it makes. */
  private record Approved(Result found, Map<String, Double> gainShares) {}

  private final List<CriterionOutcome> outcomes;
  private final List<CriterionOutcome> improvable;
  private final PlanContext context;
  private final LimitCheck check;
  private final MultiStartSearch search;
  private final Workers workers;

  OverallPlan(List<CriterionOutcome> outcomes, Limits limits, LimitCheck check, Workers workers) {
    this.outcomes = outcomes;
    this.check = check;
    this.workers = workers;
    improvable = outcomes.stream().filter(outcome -> outcome.found().isPresent()).toList();
    context = limits.audited();
    search = new MultiStartSearch(limits.withTravelGrowth(TRAVEL_GROWTH), check, workers);
  }

  PlanAttempt compute() {
    if (improvable.isEmpty()) {
      return new Omission(PlanAttempt.OVERALL, Message.of("search.overall.nothing-to-combine"));
    }
    if (improvable.size() == 1 && approveOwn(improvable.get(0)).isPresent()) {
      return repeats(improvable.get(0));
    }
    List<OverallGoal.WeightedGoal> parts =
        outcomes.stream()
            .flatMap(
                outcome ->
                    outcome
                        .goal()
                        .map(goal -> new OverallGoal.WeightedGoal(goal, outcome.gain()))
                        .stream())
            .toList();
    List<Result> results =
        search.run(PlanAttempt.OVERALL, new OverallGoal(context.assignment(), parts));
    for (int i = 0; i < results.size(); i++) {
      Optional<Approved> approved = approve(results.get(i));
      if (approved.isPresent()) {
        return conclude(approved.get(), results.subList(i + 1, results.size()));
      }
    }
    return improvable.stream()
        .filter(outcome -> approveOwn(outcome).isPresent())
        .findFirst()
        .map(this::repeats)
        .orElseGet(
            () -> new Omission(PlanAttempt.OVERALL, Message.of("search.overall.none-found")));
  }

  private PlanAttempt conclude(Approved best, List<Result> lesser) {
    for (CriterionOutcome outcome : improvable) {
      if (outcome.found().filter(own -> matches(own, best)).isPresent()
          && approveOwn(outcome).isPresent()) {
        return repeats(outcome);
      }
    }
    List<CurvePoint> points =
        lesser.stream()
            .filter(
                found -> improvable.stream().allMatch(outcome -> gainShare(outcome, found) >= 0))
            .map(this::point)
            .toList();
    return ComputedPlan.of(PlanAttempt.OVERALL, best.found().plan())
        .withCounterexamples(best.found().goal().counterexamples())
        .withCurve(GainCurve.through(0, points, point(best.found())))
        .withDetails(new OverallDetails(best.gainShares()))
        .withCaveats(DissolvedDistricts.caveats(context, best.found().plan()));
  }

  /** Whether a criterion's own plan does at least as much for every criterion. */
  private boolean matches(Result own, Approved best) {
    return improvable.stream()
        .allMatch(outcome -> !measure(outcome, best.found()).isBetterThan(measure(outcome, own)));
  }

  private Optional<Approved> approveOwn(CriterionOutcome outcome) {
    return outcome
        .found()
        .filter(found -> check.keepsTravel(found.plan(), TRAVEL_GROWTH))
        .flatMap(this::approve);
  }

  /** Has every criterion evaluate the plan. Empty if it worsens one, or improves none. */
  private Optional<Approved> approve(Result found) {
    List<Finding> findings = workers.map(outcomes, outcome -> outcome.comparison().finding(found));
    Map<String, Double> gainShares = new LinkedHashMap<>();
    for (int i = 0; i < outcomes.size(); i++) {
      CriterionOutcome outcome = outcomes.get(i);
      if (outcome.comparison().isWorse(findings.get(i))) {
        return Optional.empty();
      }
      findings
          .get(i)
          .headline()
          .filter(
              figure -> outcome.gain() > 0 && figure.isBetterThan(outcome.comparison().before()))
          .ifPresent(
              figure ->
                  gainShares.put(outcome.comparison().criterion(), gainShare(outcome, figure)));
    }
    return gainShares.isEmpty() ? Optional.empty() : Optional.of(new Approved(found, gainShares));
  }

  private CurvePoint point(Result found) {
    return Displacement.of(context, found.plan())
        .reaching(
            improvable.stream()
                .mapToDouble(outcome -> gainShare(outcome, found))
                .average()
                .orElseThrow());
  }

  private Headline measure(CriterionOutcome outcome, Result found) {
    return outcome.comparison().measure(outcome.goal().orElseThrow(), context.assignment(), found);
  }

  private double gainShare(CriterionOutcome outcome, Result found) {
    return gainShare(outcome, measure(outcome, found));
  }

  /** Negative for a loss. */
  private static double gainShare(CriterionOutcome outcome, Headline figure) {
    Headline before = outcome.comparison().before();
    double share = Math.abs(figure.value() - before.value()) / outcome.gain();
    return before.isBetterThan(figure) ? -share : share;
  }

  private Omission repeats(CriterionOutcome outcome) {
    return new Omission(
        PlanAttempt.OVERALL,
        Message.of(
            "search.overall.repeats", Message.of("audit.title." + outcome.comparison().planId())));
  }
}
