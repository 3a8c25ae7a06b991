package org.plumbline.criteria.parity;

import org.plumbline.model.Frame;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;

/** A smaller gap. */
record ParityGoal(Frame frame) implements Goal {
  @Override
  public String figure() {
    return "parity.gap";
  }

  @Override
  public Objective objective() {
    return new GapObjective(frame);
  }
}
