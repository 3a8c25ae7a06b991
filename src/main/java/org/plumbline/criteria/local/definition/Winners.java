package org.plumbline.criteria.local.definition;

import java.util.Arrays;
import org.plumbline.model.Assignment;

/** The winner of each district of one plan, and the people who are unhappy as a result. */
public final class Winners {
  private final Sides sides;
  private final Assignment plan;
  private final int[] winners;

  public Winners(Sides sides, Assignment plan) {
    this.sides = sides;
    this.plan = plan;
    int districts = 1 + Arrays.stream(plan.districts()).max().orElse(-1);
    double[][] votes = new double[districts][sides.count()];
    for (int unit = 0; unit < plan.units(); unit++) {
      for (int side = 0; side < sides.count() && plan.places(unit); side++) {
        votes[plan.district(unit)][side] += sides.votes(side, unit);
      }
    }
    winners = Arrays.stream(votes).mapToInt(Sides::winner).toArray();
  }

  public Assignment plan() {
    return plan;
  }

  public int winner(int district) {
    return winners[district];
  }

  /** The side's people in the unit if another side wins its district, and otherwise none. */
  public double unhappy(int side, int unit) {
    boolean lost = plan.places(unit) && winners[plan.district(unit)] != side;
    return lost ? sides.people(side, unit) : 0;
  }

  /** The side's unhappy people, by unit. */
  public double[] unhappy(int side) {
    double[] byUnit = new double[plan.units()];
    Arrays.setAll(byUnit, unit -> unhappy(side, unit));
    return byUnit;
  }

  /** The unit's unhappy people of all sides together. */
  public double unhappyIn(int unit) {
    double sum = 0;
    for (int side = 0; side < sides.count(); side++) {
      sum += unhappy(side, unit);
    }
    return sum;
  }
}
