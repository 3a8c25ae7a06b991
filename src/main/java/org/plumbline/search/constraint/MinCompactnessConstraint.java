package org.plumbline.search.constraint;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.model.Assignment;
import org.plumbline.model.Footprints;
import org.plumbline.model.Message;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Constraint;
import org.plumbline.search.ConstraintTracker;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/**
 * No district's Polsby-Popper score is below a floor or, where a model plan's is lower, below that.
 */
public final class MinCompactnessConstraint implements Constraint {
  /** A shortfall of this share of the floor counts as one further move in a repair. */
  private static final double SHORTFALL_PER_MOVE = 0.1;

  private final ReferencePlan model;
  private final Footprints footprints;
  private final double floor;
  private final double[] floors;

  /** With no floor given, it is the model plan's least score. */
  public MinCompactnessConstraint(
      ReferencePlan model, Footprints footprints, OptionalDouble given) {
    this.model = model;
    this.footprints = footprints;
    DistrictOutlines before = outlines(model.assignment());
    floor = given.orElse(before.scores().min().orElse(0));
    floors = new double[model.districts()];
    Arrays.setAll(
        floors, each -> before.hasShape(each) ? Math.min(floor, before.compactness(each)) : floor);
  }

  private DistrictOutlines outlines(Assignment plan) {
    return new DistrictOutlines(model.graph(), footprints, plan, model.districts());
  }

  @Override
  public Message description() {
    return Message.of("limit.min-compactness", floor);
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  @Override
  public Optional<ConstraintTracker> newTracker(WorkingPlan plan) {
    return Optional.of(
        new OutlineTracker(outlines(plan.toAssignment())) {
          @Override
          public double violation(int district) {
            double shortfall =
                outlines.hasShape(district)
                    ? 1 - outlines.compactness(district) / floors[district]
                    : 0;
            return shortfall > Tolerance.RUNNING_SUM ? 1 + shortfall / SHORTFALL_PER_MOVE : 0;
          }
        });
  }
}
