package org.plumbline.audit.adoptable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.common.Displacement;
import org.plumbline.criteria.common.DissolvedDistricts;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Search;
import org.plumbline.work.Workers;

/** {@code better-seats}: the adoptable plan that does most against crowding. */
public final class SeatsPlan {
  public static final String ID = PlanAttempt.adoptableId("seats");

  private SeatsPlan() {}

  /** Whether the study is of schools, and some of the plan's have a capacity. */
  public static boolean applies(PlanContext audited) {
    return audited.study().kind() == StudyKind.SCHOOLS
        && Arrays.stream(audited.assignment().districts())
            .anyMatch(site -> audited.capacity(site).isPresent());
  }

  /** Empty unless it {@link #applies}. */
  public static Optional<PlanAttempt> compute(PlanContext audited, Workers workers) {
    if (!applies(audited)) {
      return Optional.empty();
    }
    return Optional.of(
        AdoptablePlans.obstacle(audited)
            .<PlanAttempt>map(reason -> new Omission(ID, reason))
            .orElseGet(() -> search(audited, workers)));
  }

  private static PlanAttempt search(PlanContext audited, Workers workers) {
    SeatsGoal goal = new SeatsGoal(audited);
    SeatsGoal.Loads before = goal.objective();
    if (before.overflow() == 0 && before.outsideBand() == 0) {
      return new Omission(ID, Message.of("board.seats.nothing-to-mend"));
    }
    Limits limits = new Limits(audited);
    List<Assignment> plans =
        new MultiStartSearch(limits, new LimitCheck(audited), workers)
            .run(ID, goal).stream()
                .map(Search.Result::plan)
                .filter(plan -> goal.at(plan).improvesOn(before))
                .toList();
    if (plans.isEmpty()) {
      return new Omission(ID, Message.of("search.none-found"));
    }
    Assignment best = plans.get(0);
    double overflow = goal.at(best).overflow();
    ComputedPlan plan =
        ComputedPlan.of(ID, best).withCaveats(DissolvedDistricts.caveats(audited, best));
    if (overflow >= before.overflow()) {
      return plan;
    }
    Function<Assignment, ComputedPlan.CurvePoint> point =
        each -> Displacement.of(audited, each).reaching(goal.at(each).overflow());
    double bound = goal.bound(limits.problem()).orElseThrow();
    if (Tolerance.isLower(overflow, bound, Tolerance.PEOPLE)) {
      throw new IllegalStateException(
          "An overflow of " + overflow + " is beyond its bound, " + bound);
    }
    return plan.withCurve(
            GainCurve.through(
                before.overflow(), plans.stream().map(point).toList(), point.apply(best)))
        .withBound(new Bound(SeatsGoal.FIGURE, Bound.Side.LOWER, Math.min(bound, overflow)));
  }
}
