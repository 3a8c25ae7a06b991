package org.plumbline.criteria.common;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;

/** The shares of the people, and of the units, that a plan moves from the audited one. */
public record Displacement(double peopleShare, double unitShare) {
  public static Displacement of(PlanContext audited, Assignment plan) {
    Assignment home = audited.assignment();
    int[] moved =
        IntStream.range(0, home.units())
            .filter(unit -> plan.district(unit) != home.district(unit))
            .toArray();
    double people = Arrays.stream(moved).mapToDouble(audited.study().units()::people).sum();
    return new Displacement(
        people > 0 ? people / audited.tally().totalPeople() : 0,
        (double) moved.length / home.placed().count());
  }

  /** The point of a curve for a plan that moves this much and has this figure. */
  public ComputedPlan.CurvePoint reaching(double value) {
    return new ComputedPlan.CurvePoint(peopleShare, unitShare, value);
  }
}
