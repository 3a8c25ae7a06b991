package org.plumbline.search.constraint;

import java.util.Optional;
import org.plumbline.model.Footprints;
import org.plumbline.model.Message;
import org.plumbline.search.Budget;
import org.plumbline.search.Constraint;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.StatefulBudget;
import org.plumbline.search.WorkingPlan;

/**
 * The districts' mean Polsby-Popper score is at least a share of a model plan's. The rule is a sum:
 * how far each district falls short of that lowest mean. It holds while the sum is at most zero.
 */
public final class MeanCompactnessConstraint implements Constraint {
  private final Footprints footprints;
  private final double share;
  private final double lowestMean;

  public MeanCompactnessConstraint(ReferencePlan model, Footprints footprints, double share) {
    this.footprints = footprints;
    this.share = share;
    lowestMean = share * outlines(model).scores().average().orElse(0);
  }

  private DistrictOutlines outlines(ReferencePlan plan) {
    return new DistrictOutlines(plan.graph(), footprints, plan.assignment(), plan.districts());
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
  public Optional<Budget> newBudget(WorkingPlan plan) {
    DistrictOutlines outlines = outlines(plan.problem().reference());
    return Optional.of(
        new AddedShortfall(
            outlines, lowestMean, outlines.scores().map(score -> score - lowestMean).sum()));
  }

  private record AddedShortfall(DistrictOutlines outlines, double lowestMean, double cap)
      implements StatefulBudget {
    @Override
    public double use(int unit, int from, int to) {
      double before = shortfall(from) + shortfall(to);
      outlines.move(unit, from, to);
      return shortfall(from) + shortfall(to) - before;
    }

    @Override
    public void undo(int unit, int from, int to) {
      outlines.move(unit, to, from);
    }

    private double shortfall(int district) {
      return outlines.hasShape(district) ? lowestMean - outlines.compactness(district) : 0;
    }
  }
}
