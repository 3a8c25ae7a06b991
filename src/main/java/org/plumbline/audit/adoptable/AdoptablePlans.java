package org.plumbline.audit.adoptable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Constraint;
import org.plumbline.search.Search.Result;
import org.plumbline.work.Workers;

/** Computes the {@code better-*} plans. */
public final class AdoptablePlans {
  private AdoptablePlans() {}

  /**
   * Takes the audited plan's evaluators, by criterion id, for the criteria that ran and are not
   * advisory. Returns a plan or an omission for each, and then for {@code better-overall}.
   */
  public static List<PlanAttempt> compute(
      PlanContext audited, Map<String, CriterionEvaluator> evaluators, Workers workers) {
    if (evaluators.isEmpty()) {
      return List.of(new Omission(PlanAttempt.OVERALL, Message.of("search.no-criterion")));
    }
    List<PlanComparison> comparisons =
        evaluators.entrySet().stream()
            .map(entry -> new PlanComparison(entry.getKey(), entry.getValue()))
            .toList();
    Optional<Message> obstacle = obstacle(audited);
    if (obstacle.isPresent()) {
      return Stream.concat(
              comparisons.stream().map(PlanComparison::planId), Stream.of(PlanAttempt.OVERALL))
          .<PlanAttempt>map(id -> new Omission(id, obstacle.get()))
          .toList();
    }
    Limits limits = new Limits(audited);
    LimitCheck check = new LimitCheck(audited);
    List<CriterionOutcome> outcomes = ownPlans(comparisons, limits, check, workers);
    PlanAttempt overall = new OverallPlan(outcomes, limits, check, workers).compute();
    return Stream.concat(outcomes.stream().map(CriterionOutcome::attempt), Stream.of(overall))
        .toList();
  }

  /** The limits that {@link #compute} holds its plans to; none where it can make no search. */
  public static List<AppliedLimit> limits(PlanContext audited) {
    if (obstacle(audited).isPresent()) {
      return List.of();
    }
    Limits limits = new Limits(audited);
    List<Message> ofAll = limits.constraints().stream().map(Constraint::description).toList();
    return limits.withTravelGrowth(OverallPlan.TRAVEL_GROWTH).constraints().stream()
        .map(
            each -> {
              boolean overallOnly = !ofAll.contains(each.description());
              return new AppliedLimit(
                  each.description(), !overallOnly && !each.isLeftOutOfBound(), overallOnly);
            })
        .distinct()
        .toList();
  }

  private static List<CriterionOutcome> ownPlans(
      List<PlanComparison> comparisons, Limits limits, LimitCheck check, Workers workers) {
    List<CriterionPlan> plans =
        workers.map(
            comparisons, comparison -> new CriterionPlan(comparison, limits, check, workers));
    List<List<Result>> found = workers.map(plans, CriterionPlan::search);
    List<Assignment> leaders =
        found.stream().flatMap(results -> results.stream().limit(1)).map(Result::plan).toList();
    return workers.map(plans.size(), i -> plans.get(i).conclude(found.get(i), leaders));
  }

  static Optional<Message> obstacle(PlanContext audited) {
    if (audited.study().geography().neighbours().filter(links -> links.pairs() > 0).isEmpty()) {
      return Optional.of(Message.of("search.no-neighbours"));
    }
    Limits limits = new Limits(audited);
    return limits.problem().mostUnitsMoved() == 0
        ? Optional.of(Message.of("search.no-budget", limits.movedShare()))
        : Optional.empty();
  }
}
