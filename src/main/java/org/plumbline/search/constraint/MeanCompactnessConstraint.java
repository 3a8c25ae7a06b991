package org.plumbline.search.constraint;

import java.util.Optional;
import org.plumbline.model.Assignment;
import org.plumbline.model.Footprints;
import org.plumbline.model.Message;
import org.plumbline.search.Constraint;
import org.plumbline.search.ConstraintTracker;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.WorkingPlan;

/** The districts' mean Polsby-Popper score is at least a share of a model plan's. */
public final class MeanCompactnessConstraint implements Constraint {
  /** A shortfall of this share of one district's score counts as one further move in a repair. */
  private static final double SHORTFALL_PER_MOVE = 0.1;

  private final ReferencePlan model;
  private final Footprints footprints;
  private final double share;
  private final double lowestMean;

  public MeanCompactnessConstraint(ReferencePlan model, Footprints footprints, double share) {
    this.model = model;
    this.footprints = footprints;
    this.share = share;
    lowestMean = share * outlines(model.assignment()).scores().average().orElse(0);
  }

  private DistrictOutlines outlines(Assignment plan) {
    return new DistrictOutlines(model.graph(), footprints, plan, model.districts());
  }

  @Override
  public Message description() {
    return Message.of("limit.mean-compactness", share);
  }

  @Override
  public boolean isLeftOutOfBound() {
    return true;
  }

  @Override
  public Optional<ConstraintTracker> newTracker(WorkingPlan plan) {
    return Optional.of(new SummedShortfall(outlines(plan.toAssignment())));
  }

  /** The sum of how far each district falls short of the lowest mean, which may not be positive. */
  private final class SummedShortfall extends OutlineTracker {
    private double sum;

    SummedShortfall(DistrictOutlines outlines) {
      super(outlines);
      sum = outlines.scores().map(score -> lowestMean - score).sum();
    }

    @Override
    void move(int unit, int from, int to) {
      sum -= shortfall(from) + shortfall(to);
      super.move(unit, from, to);
      sum += shortfall(from) + shortfall(to);
    }

    private double shortfall(int district) {
      return outlines.hasShape(district) ? lowestMean - outlines.compactness(district) : 0;
    }

    @Override
    public double planViolation() {
      return sum > 0 ? 1 + sum / lowestMean / SHORTFALL_PER_MOVE : 0;
    }
  }
}
