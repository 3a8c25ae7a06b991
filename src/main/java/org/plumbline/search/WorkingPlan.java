package org.plumbline.search;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Tolerance;

/**
 * The plan that a search is changing, with pending moves that it will commit or roll back. It keeps
 * each district's size and each budget's use up to date.
 */
public final class WorkingPlan {
  private final SearchProblem problem;
  private final DistrictSizes sizes;
  private final UnitWeights people;
  private final int[] homeOf;
  private final int[] districtOf;
  private final double[] peopleIn;
  private final int[] unitsIn;
  private final PendingMoves pending = new PendingMoves();
  private final BudgetUsage budgets;

  /** Starts at the reference, with the moves that lead to {@code start} pending. */
  WorkingPlan(SearchProblem problem, Assignment start) {
    ReferencePlan reference = problem.reference();
    this.problem = problem;
    sizes = problem.sizes();
    people = reference.people();
    homeOf = reference.assignment().toArray();
    districtOf = homeOf.clone();
    peopleIn = IntStream.range(0, reference.districts()).mapToDouble(reference::peopleIn).toArray();
    unitsIn = IntStream.range(0, reference.districts()).map(reference::unitsIn).toArray();
    budgets =
        new BudgetUsage(
            problem.constraints().stream().flatMap(each -> each.newBudget(this).stream()).toList());
    start
        .placed()
        .filter(unit -> start.district(unit) != homeOf[unit])
        .forEach(unit -> move(unit, start.district(unit)));
  }

  public SearchProblem problem() {
    return problem;
  }

  public int districts() {
    return unitsIn.length;
  }

  public int district(int unit) {
    return districtOf[unit];
  }

  /** The unit's district in the reference. */
  public int home(int unit) {
    return homeOf[unit];
  }

  public double people(int district) {
    return peopleIn[district];
  }

  public int units(int district) {
    return unitsIn[district];
  }

  public boolean isEmpty(int district) {
    return unitsIn[district] == 0;
  }

  /** The units that are away from home, ascending. */
  IntStream movedUnits() {
    return IntStream.range(0, homeOf.length).filter(unit -> districtOf[unit] != homeOf[unit]);
  }

  BudgetUsage budgets() {
    return budgets;
  }

  public PendingMoves pending() {
    return pending;
  }

  /** Whether the unit is elsewhere now, and is permitted in this district. */
  public boolean mayMove(int unit, int to) {
    return to != districtOf[unit] && problem.permits(unit, to);
  }

  /** Makes a pending move, which {@link #mayMove} must allow. */
  public void move(int unit, int to) {
    int from = districtOf[unit];
    pending.add(unit, from, to);
    budgets.add(unit, from, to);
    place(unit, from, to);
  }

  private void place(int unit, int from, int to) {
    peopleIn[from] -= people.of(unit);
    peopleIn[to] += people.of(unit);
    unitsIn[from]--;
    unitsIn[to]++;
    districtOf[unit] = to;
  }

  void commit() {
    budgets.commit();
    pending.clear();
  }

  void rollBack() {
    for (int move = pending.size() - 1; move >= 0; move--) {
      place(pending.unit(move), pending.to(move), pending.from(move));
      budgets.undo(pending.unit(move), pending.from(move), pending.to(move));
    }
    budgets.rollBack();
    pending.clear();
  }

  public boolean isTooLarge(int district) {
    return peopleIn[district] > sizes.mostPeople(district) * (1 + Tolerance.RUNNING_SUM)
        || unitsIn[district] > sizes.mostUnits(district);
  }

  public boolean isTooSmall(int district) {
    double least = sizes.leastPeople(district);
    return (least > 0 && peopleIn[district] < least * (1 - Tolerance.RUNNING_SUM))
        || unitsIn[district] < sizes.fewestUnits(district);
  }

  boolean isWrongSize(int district) {
    return isTooLarge(district) || isTooSmall(district);
  }

  public boolean isOverBudget() {
    return budgets.isExceeded();
  }

  /** Whether the pending moves keep every size and every budget. */
  boolean keepsSizesAndBudgets() {
    for (int move = 0; move < pending.size(); move++) {
      if (isWrongSize(pending.from(move)) || isWrongSize(pending.to(move))) {
        return false;
      }
    }
    return !isOverBudget();
  }

  /** A tracker for each constraint that has one, at the plan as it stands. */
  List<ConstraintTracker> newTrackers() {
    return problem.constraints().stream().flatMap(each -> each.newTracker(this).stream()).toList();
  }

  public Assignment toAssignment() {
    return new Assignment(districtOf);
  }
}
