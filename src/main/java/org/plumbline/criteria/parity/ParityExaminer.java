package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Remedy;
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

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    MakeUp makeUp = new MakeUp(frame.study(), frame.assignment());
    return Arrays.stream(makeUp.groups())
        .mapToObj(group -> new ParityComplaints(frame, makeUp, group, remedies).strongest())
        .flatMap(Optional::stream)
        .toList();
  }
}
