package org.plumbline.search;

import org.plumbline.model.Assignment;
import org.plumbline.model.Units;

/**
 * The plan that the search is redrawing, with a pending change that it will commit or roll back. It
 * knows every limit but that on pieces, which is dearer to check.
 */
final class WorkingPlan {
  /** Lets a sum of fractional people sit exactly at a limit. */
  static final double ROUNDING = 1e-11;

  private final Limits limits;
  private final Units units;
  private final int[] homeOf;
  private final int[] districtOf;
  private final double[] peopleIn;
  private final int[] unitsIn;

  private final DistrictIdentityConstraint identity;

  private final BudgetUsage usage;
  private final PendingMoves pending = new PendingMoves();

  /** Starts at the audited plan. */
  WorkingPlan(Limits limits) {
    this.limits = limits;
    units = limits.units();
    homeOf = limits.frame().assignment().toArray();
    districtOf = homeOf.clone();
    peopleIn = new double[limits.districts()];
    unitsIn = new int[peopleIn.length];
    identity = new DistrictIdentityConstraint(limits);
    usage = new BudgetUsage(limits);
    limits
        .frame()
        .assignment()
        .forEachPeople(units, (unit, district, people) -> count(unit, district, 1));
  }

  private void count(int unit, int district, int sign) {
    double people = units.people(unit);
    peopleIn[district] += sign * people;
    unitsIn[district] += sign;
    identity.count(unit, district == homeOf[unit], district, sign);
  }

  int districts() {
    return unitsIn.length;
  }

  int district(int unit) {
    return districtOf[unit];
  }

  /** The unit's district in the audited plan. */
  int home(int unit) {
    return homeOf[unit];
  }

  double people(int district) {
    return peopleIn[district];
  }

  boolean isEmpty(int district) {
    return unitsIn[district] == 0;
  }

  BudgetUsage ledger() {
    return usage;
  }

  PendingMoves pending() {
    return pending;
  }

  /** Whether the unit is elsewhere now, and may be in this district. */
  boolean mayMove(int unit, int to) {
    return to != districtOf[unit]
        && to != Assignment.UNASSIGNED
        && homeOf[unit] != Assignment.UNASSIGNED
        && limits.allows(unit, to)
        && usage.admits(unit, to);
  }

  /** Adds to the pending change a move that {@link #mayMove} allows. */
  void move(int unit, int to) {
    int from = districtOf[unit];
    pending.add(unit, from, to);
    usage.enter(unit, from, to, districtOf);
    place(unit, to);
  }

  private void place(int unit, int to) {
    count(unit, districtOf[unit], -1);
    count(unit, to, 1);
    districtOf[unit] = to;
  }

  void commit() {
    usage.commit();
    pending.clear();
  }

  void rollBack() {
    for (int move = pending.size() - 1; move >= 0; move--) {
      place(pending.unit(move), pending.from(move));
    }
    usage.rollBack();
    pending.clear();
  }

  boolean isTooLarge(int district) {
    return peopleIn[district] > limits.mostPeople(district) * (1 + ROUNDING)
        || unitsIn[district] > limits.mostUnits(district);
  }

  boolean isTooSmall(int district) {
    double least = limits.leastPeople(district);
    return (least > 0 && peopleIn[district] < least * (1 - ROUNDING))
        || unitsIn[district] < limits.fewestUnits(district);
  }

  /** Whether the pending change keeps the limits. */
  boolean fits() {
    for (int move = 0; move < pending.size(); move++) {
      if (!fits(pending.from(move)) || !fits(pending.to(move))) {
        return false;
      }
    }
    return !usage.overdrawn();
  }

  private boolean fits(int district) {
    return !isTooLarge(district)
        && !isTooSmall(district)
        && (isEmpty(district) || identity.hold(district, districtOf));
  }

  Assignment toAssignment() {
    return new Assignment(districtOf);
  }
}
