package org.plumbline.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far a working plan is from keeping its constraints, in about the number of moves that would
 * mend it. Every broken rule counts for at least one.
 */
final class Violations {
  /** A unit where it is not permitted counts for more than the overflow that moving it causes. */
  private static final double MISPLACED_UNIT = 3;

  private final WorkingPlan plan;
  private final SearchProblem problem;
  private final List<ConstraintTracker> trackers;
  private final double peoplePerUnit;
  private final int mostUnitsMoved;
  private final double[] byDistrict;
  private double inDistricts;
  private int brokenDistricts;
  private int misplacedUnits;

  Violations(WorkingPlan plan) {
    this.plan = plan;
    problem = plan.problem();
    trackers = plan.newTrackers();
    ReferencePlan reference = problem.reference();
    peoplePerUnit =
        reference.totalPeople() > 0 ? reference.totalPeople() / reference.placedUnits() : 1;
    mostUnitsMoved = Math.max(1, problem.mostUnitsMoved());
    byDistrict = new double[plan.districts()];
    IntStream.range(0, byDistrict.length).forEach(this::recount);
    misplacedUnits =
        problem.start().placed().map(unit -> misplaced(unit, plan.district(unit))).sum();
  }

  boolean isNone() {
    return brokenDistricts == 0
        && misplacedUnits == 0
        && !plan.isOverBudget()
        && inWholePlan() == 0;
  }

  double total() {
    double total = inDistricts + inWholePlan() + MISPLACED_UNIT * misplacedUnits;
    BudgetUsage budgets = plan.budgets();
    for (int budget = 0; budget < budgets.count(); budget++) {
      double cap = budgets.cap(budget);
      double excess = budgets.used(budget) - cap;
      total += excess > 0 ? 1 + excess / (cap > 0 ? cap / mostUnitsMoved : 1) : 0;
    }
    return total;
  }

  private double inWholePlan() {
    double violation = 0;
    for (ConstraintTracker tracker : trackers) {
      violation += tracker.planViolation();
    }
    return violation;
  }

  /** Takes in the plan's pending moves. */
  void apply() {
    PendingMoves moves = plan.pending();
    trackers.forEach(tracker -> tracker.apply(moves));
    misplacedUnits += changeInMisplaced(moves);
    Arrays.stream(touched(moves)).forEach(this::recount);
  }

  /** Takes back the pending moves, here and in the plan. */
  void rollBack() {
    PendingMoves moves = plan.pending();
    int[] touched = touched(moves);
    trackers.forEach(tracker -> tracker.undo(moves));
    misplacedUnits -= changeInMisplaced(moves);
    plan.rollBack();
    Arrays.stream(touched).forEach(this::recount);
  }

  private static int[] touched(PendingMoves moves) {
    int[] districts = new int[2 * moves.size()];
    Arrays.setAll(districts, i -> i % 2 == 0 ? moves.from(i / 2) : moves.to(i / 2));
    return districts;
  }

  private int changeInMisplaced(PendingMoves moves) {
    int change = 0;
    for (int move = 0; move < moves.size(); move++) {
      int unit = moves.unit(move);
      change += misplaced(unit, moves.to(move)) - misplaced(unit, moves.from(move));
    }
    return change;
  }

  private int misplaced(int unit, int district) {
    return problem.permits(unit, district) ? 0 : 1;
  }

  private void recount(int district) {
    double violation = plan.isWrongSize(district) ? 1 + distanceFromSizes(district) : 0;
    for (ConstraintTracker tracker : trackers) {
      // A district that must close may pass through any state on its way.
      violation += problem.isUsable(district) ? tracker.violation(district) : 0;
    }
    brokenDistricts += (violation > 0 ? 1 : 0) - (byDistrict[district] > 0 ? 1 : 0);
    inDistricts += violation - byDistrict[district];
    byDistrict[district] = violation;
  }

  private double distanceFromSizes(int district) {
    DistrictSizes sizes = problem.sizes();
    return outside(plan.people(district), sizes.leastPeople(district), sizes.mostPeople(district))
            / peoplePerUnit
        + outside(plan.units(district), sizes.fewestUnits(district), sizes.mostUnits(district));
  }

  private static double outside(double value, double least, double most) {
    return Math.max(0, Math.max(least - value, value - most));
  }
}
