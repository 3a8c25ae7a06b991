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
import org.plumbline.criteria.goals.Displacement;
import org.plumbline.criteria.goals.DistrictFates;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.search.Goal;
import org.plumbline.search.Limits;
import org.plumbline.search.Search.Result;
import org.plumbline.work.Workers;

/** The adoptable plan that does most for one criterion, with its curve and its bound. */
final class CriterionPlan {
  private record Measured(Result result, Headline figure) {}

  private final Judge judge;
  private final Optional<Goal> offered;
  private final Limits limits;
  private final Frame frame;
  private final Campaign campaign;
  private final Workers workers;

  CriterionPlan(Judge judge, Limits limits, LimitCheck check, Workers workers) {
    this.judge = judge;
    this.limits = limits;
    this.workers = workers;
    offered = judge.examiner().goal();
    frame = limits.frame();
    campaign = new Campaign(limits, check, workers);
  }

  /**
   * The best plan at each budget, the cheapest first; none where there is nothing to search for.
   */
  List<Result> search() {
    return offered
        .filter(goal -> goal.obstacle().isEmpty())
        .map(goal -> campaign.pursue(judge.planId(), goal))
        .orElse(List.of());
  }

  /** Takes what {@link #search} found, and the best plans that were found for any criterion. */
  Outcome conclude(List<Result> own, List<Assignment> others) {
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
                    Stream.concat(own.stream(), campaign.borrow(goal, own, others).stream())
                        .toList()));
  }

  private Outcome choose(Goal goal, List<Result> results) {
    List<Measured> better =
        workers
            .map(
                results,
                result -> new Measured(result, judge.measure(result.goal(), frame, result.plan())))
            .stream()
            .filter(each -> each.figure().isBetterThan(judge.before()))
            .toList();
    OptionalDouble bound = goal.bound(limits);
    Optional<Measured> best =
        better.stream()
            .reduce((one, other) -> other.figure().isBetterThan(one.figure()) ? other : one);
    if (best.isPresent()) {
      Result result = best.get().result();
      Headline figure = goal.exact() ? judge.examine(result.plan()) : best.get().figure();
      if (figure.isBetterThan(judge.before())) {
        return publish(result, figure, better, bound);
      }
    }
    boolean proved =
        bound.isPresent() && !judge.at(bound.getAsDouble()).isBetterThan(judge.before());
    return omit(Optional.of(goal), Message.of(proved ? "search.none-exists" : "search.none-found"));
  }

  private Outcome publish(
      Result result, Headline figure, List<Measured> all, OptionalDouble bound) {
    double start = judge.before().value();
    List<CurvePoint> lesser =
        all.stream().map(each -> point(each.result().plan(), each.figure())).toList();
    ComputedPlan plan =
        ComputedPlan.of(judge.planId(), result.plan())
            .withCurve(Curve.through(start, lesser, point(result.plan(), figure)))
            .withCaveats(DistrictFates.caveats(frame, result.plan()));
    if (bound.isPresent()) {
      plan = plan.withBound(checkedBound(bound.getAsDouble(), figure));
    }

    return new Outcome(judge, Optional.of(result.goal()), plan, Math.abs(figure.value() - start));
  }

  private Bound checkedBound(double value, Headline reached) {
    if (reached.isBetterThan(judge.at(value))) {
      throw new IllegalStateException("A plan with " + reached + " is beyond its bound, " + value);
    }
    // A plan that meets its bound may pass it by a rounding error.
    return reached.lowerIsBetter()
        ? new Bound(reached.figure(), Bound.Side.LOWER, Math.min(value, reached.value()))
        : new Bound(reached.figure(), Bound.Side.UPPER, Math.max(value, reached.value()));
  }

  private CurvePoint point(Assignment plan, Headline figure) {
    return Displacement.of(frame, plan).reaching(figure.value());
  }

  private Outcome omit(Optional<Goal> goal, Message reason) {
    return new Outcome(judge, goal, new Omission(judge.planId(), reason), 0);
  }
}
