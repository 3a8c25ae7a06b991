package org.plumbline.criteria.parity;

import java.util.Optional;
import org.plumbline.criteria.Examiner;
import org.plumbline.model.Allocation;
import org.plumbline.model.Frame;
import org.plumbline.search.Goal;

/** Demographic parity within one frame. */
final class ParityExaminer implements Examiner {
  private final Frame frame;

  ParityExaminer(Frame frame) {
    this.frame = frame;
  }

  @Override
  public ParityFinding finding() {
    return examine(frame.assignment());
  }

  @Override
  public ParityFinding examine(Allocation allocation) {
    return new MakeUp(frame.study(), allocation).finding();
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(new ParityGoal(frame));
  }
}
