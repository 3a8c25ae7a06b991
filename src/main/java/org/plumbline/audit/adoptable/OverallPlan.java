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
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Limits;
import org.plumbline.search.Search.Result;
import org.plumbline.work.Workers;

/** The adoptable plan that improves as many criteria as it can, and worsens none. */
final class OverallPlan {

  private static final double TRAVEL_GROWTH = 0.05;

  /** A plan that worsens nothing, and what share of each own plan's gain it makes. */
  private record Approved(Assignment plan, Map<String, Double> gainShares) {}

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
    improvable = outcomes.stream().filter(outcome -> outcome.plan().isPresent()).toList();
    context = limits.frame();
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
    List<Result> results = search.pursue(PlanAttempt.OVERALL, new OverallGoal(context, parts));
    for (int i = 0; i < results.size(); i++) {
      Optional<Approved> approved = approve(results.get(i).plan());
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
      if (outcome.plan().filter(own -> matches(own, best)).isPresent()
          && approveOwn(outcome).isPresent()) {
        return repeats(outcome);
      }
    }
    List<CurvePoint> points =
        lesser.stream()
            .map(Result::plan)
            .filter(plan -> improvable.stream().allMatch(outcome -> gainShare(outcome, plan) >= 0))
            .map(this::point)
            .toList();
    return ComputedPlan.of(PlanAttempt.OVERALL, best.plan())
        .withCurve(GainCurve.through(0, points, point(best.plan())))
        .withDetails(new OverallDetails(best.gainShares()))
        .withCaveats(DissolvedDistricts.caveats(context, best.plan()));
  }

  /** Whether a criterion's own plan does at least as much for every criterion. */
  private boolean matches(Assignment own, Approved best) {
    return improvable.stream()
        .allMatch(outcome -> !measure(outcome, best.plan()).isBetterThan(measure(outcome, own)));
  }

  private Optional<Approved> approveOwn(CriterionOutcome outcome) {
    return outcome
        .plan()
        .filter(plan -> check.keepsTravel(plan, TRAVEL_GROWTH))
        .flatMap(this::approve);
  }

  /** Has every criterion examine the plan. Empty if it worsens one, or improves none. */
  private Optional<Approved> approve(Assignment plan) {
    List<Finding> findings =
        workers.map(outcomes, outcome -> outcome.comparison().evaluator().evaluate(plan));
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
    return gainShares.isEmpty() ? Optional.empty() : Optional.of(new Approved(plan, gainShares));
  }

  private CurvePoint point(Assignment plan) {
    return Displacement.of(context, plan)
        .reaching(
            improvable.stream()
                .mapToDouble(outcome -> gainShare(outcome, plan))
                .average()
                .orElseThrow());
  }

  private Headline measure(CriterionOutcome outcome, Assignment plan) {
    return outcome.comparison().measure(outcome.goal().orElseThrow(), context, plan);
  }

  private double gainShare(CriterionOutcome outcome, Assignment plan) {
    return gainShare(outcome, measure(outcome, plan));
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
