package org.plumbline.search.constraint;

import java.util.Arrays;
import org.plumbline.model.Message;
import org.plumbline.model.Travel;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;

/**
 * Of each district's units in the reference, the one with the least travel to its site stays, for
 * as long as the district may be used. Ties go to the first.
 */
public final class NearestUnitConstraint implements Constraint {
  private static final int NO_UNIT = -1;

  private final ReferencePlan reference;
  private final int[] nearestUnit;

  public NearestUnitConstraint(ReferencePlan reference, Travel travel) {
    this.reference = reference;
    nearestUnit = new int[reference.districts()];
    double[] shortest = new double[nearestUnit.length];
    Arrays.fill(nearestUnit, NO_UNIT);
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    for (int unit : reference.assignment().placed().toArray()) {
      int home = reference.home(unit);
      double cost = travel.cost(unit, home);
      if (cost < shortest[home]) {
        shortest[home] = cost;
        nearestUnit[home] = unit;
      }
    }
  }

  @Override
  public Message description() {
    return Message.of("limit.nearest-unit");
  }

  @Override
  public int[] permitted(int unit, int[] districts) {
    int home = reference.home(unit);
    return nearestUnit[home] == unit && Arrays.binarySearch(districts, home) >= 0
        ? new int[] {home}
        : districts;
  }
}
