package org.plumbline.criteria.parity;

import org.plumbline.criteria.Examiner;
import org.plumbline.model.Allocation;
import org.plumbline.model.Frame;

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
}
