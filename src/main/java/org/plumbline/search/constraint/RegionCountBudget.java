package org.plumbline.search.constraint;

import java.util.function.IntUnaryOperator;
import org.plumbline.search.StatefulBudget;
import org.plumbline.search.WorkingPlan;

/** A count over {@link RegionParts} that may not rise above the reference's. */
abstract class RegionCountBudget implements StatefulBudget {
  final RegionParts parts;

  RegionCountBudget(WorkingPlan plan, IntUnaryOperator regionOf) {
    parts = new RegionParts(plan.problem().reference(), regionOf);
  }

  /** The terms of the count that a move of this unit between these districts can change. */
  abstract int countAround(int unit, int from, int to);

  @Override
  public double cap() {
    return 0;
  }

  @Override
  public double use(int unit, int from, int to) {
    int before = countAround(unit, from, to);
    move(unit, from, to);
    return countAround(unit, from, to) - before;
  }

  @Override
  public void undo(int unit, int from, int to) {
    move(unit, to, from);
  }

  void move(int unit, int from, int to) {
    parts.move(unit, from, to);
  }
}
