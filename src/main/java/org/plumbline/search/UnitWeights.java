package org.plumbline.search;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;

/** A number for each unit, such as its people. Instances are compared by identity. */
public final class UnitWeights {
  private final double[] byUnit;

  public UnitWeights(int units, IntToDoubleFunction weight) {
    byUnit = IntStream.range(0, units).mapToDouble(weight).toArray();
  }

  public double of(int unit) {
    return byUnit[unit];
  }

  /** The sum over each of so many districts. */
  public double[] byDistrict(Assignment plan, int districts) {
    double[] sums = new double[districts];
    plan.placed().forEach(unit -> sums[plan.district(unit)] += byUnit[unit]);
    return sums;
  }
}
