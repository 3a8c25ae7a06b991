package org.plumbline.audit.adoptable;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.ComputedPlan.CurvePoint;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.common.Displacement;
import org.plumbline.criteria.common.DissolvedDistricts;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.search.Search.Result;
import org.plumbline.work.Workers;

/** The adoptable plan that does most for one criterion, with its curve and its bound. */
final class CriterionPlan {
  private record Measured(Result result, Headline figure) {}

  private final PlanComparison comparison;
  private final Optional<Goal> offered;
  private final Limits limits;
  private final PlanContext context;
  private final MultiStartSearch search;
  private final Workers workers;

  CriterionPlan(PlanComparison comparison, Limits limits, LimitCheck check, Workers workers) {
    this.comparison = comparison;
    this.limits = limits;
    this.workers = workers;
    offered = comparison.evaluator().goal();
    context = limits.audited();
    search = new MultiStartSearch(limits, check, workers);
  }

  /**
   * The best plan at each budget, the cheapest first; none where there is nothing to search for.
   */
  List<Result> search() {
    return offered
        .filter(goal -> goal.obstacle().isEmpty())
        .map(goal -> search.run(comparison.planId(), goal))
        .orElse(List.of());
  }

  /** Takes what {@link #search} found, and the best plans that were found for any criterion. */
  CriterionOutcome conclude(List<Result> own, List<Assignment> others) {
    if (offered.isEmpty()) {
      return omit(offered, Message.of("search.no-goal"));
    }
    Goal goal = offered.get();
    return goal.obstacle()
        .map(reason -> omit(offered, reason))
        .orElseGet(
            () ->
                choose(
                    goal,
                    Stream.concat(own.stream(), search.betterAmong(goal, own, others).stream())
                        .toList()));
  }

  private CriterionOutcome choose(Goal goal, List<Result> results) {
    List<Measured> better =
        workers
            .map(
                results,
                result ->
                    new Measured(
                        result, comparison.measure(result.goal(), context.assignment(), result)))
            .stream()
            .filter(each -> each.figure().isBetterThan(comparison.before()))
            .toList();
    OptionalDouble bound = goal.bound(limits.problem());
    Optional<Measured> best =
        better.stream()
            .reduce((one, other) -> other.figure().isBetterThan(one.figure()) ? other : one);
    if (best.isPresent()) {
      Result result = best.get().result();
      Headline figure = goal.exact() ? comparison.evaluate(result) : best.get().figure();
      if (figure.isBetterThan(comparison.before())) {
        return publish(result, figure, better, bound);
      }
    }
    boolean proved =
        bound.isPresent() && !comparison.at(bound.getAsDouble()).isBetterThan(comparison.before());
    return omit(Optional.of(goal), Message.of(proved ? "search.none-exists" : "search.none-found"));
  }

  private CriterionOutcome publish(
      Result result, Headline figure, List<Measured> all, OptionalDouble bound) {
    double start = comparison.before().value();
    List<CurvePoint> lesser =
        all.stream().map(each -> point(each.result().plan(), each.figure())).toList();
    ComputedPlan plan =
        ComputedPlan.of(comparison.planId(), result.plan())
            .withCurve(GainCurve.through(start, lesser, point(result.plan(), figure)))
            .withCounterexamples(result.goal().counterexamples())
            .withCaveats(DissolvedDistricts.caveats(context, result.plan()));
    if (bound.isPresent()) {
      plan = plan.withBound(checkedBound(bound.getAsDouble(), figure));
    }

    return new CriterionOutcome(
        comparison,
        Optional.of(result.goal()),
        plan,
        Optional.of(result),
        Math.abs(figure.value() - start));
  }

  private Bound checkedBound(double value, Headline reached) {
    if (reached.isBetterThan(comparison.at(value))) {
      throw new IllegalStateException("A plan with " + reached + " is beyond its bound, " + value);
    }
    // A plan that meets its bound may pass it by a rounding error.
    return reached.lowerIsBetter()
        ? new Bound(reached.figure(), Bound.Side.LOWER, Math.min(value, reached.value()))
        : new Bound(reached.figure(), Bound.Side.UPPER, Math.max(value, reached.value()));
  }

  private CurvePoint point(Assignment plan, Headline figure) {
    return Displacement.of(context, plan).reaching(figure.value());
  }

  private CriterionOutcome omit(Optional<Goal> goal, Message reason) {
    return new CriterionOutcome(
        comparison, goal, new Omission(comparison.planId(), reason), Optional.empty(), 0);
  }
}
