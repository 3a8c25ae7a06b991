package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Allocation;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.search.Goal;
import org.plumbline.solver.transport.TransportSolver;
import org.plumbline.work.Workers;

/** Demographic parity within one frame. */
final class ParityExaminer implements Examiner {
  private final Frame frame;
  private final Workers workers;

  ParityExaminer(Frame frame, Workers workers) {
    this.frame = frame;
    this.workers = workers;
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
  public List<Attempt> yardsticks() {
    return List.of(
        frame
            .study()
            .travel()
            .map(
                travel ->
                    new IdealParity(frame, travel).compute(TransportSolver.USUAL_ROUNDS, workers))
            .orElseGet(() -> new Omission(IdealParity.ID, Message.of("parity.ideal.no-travel"))));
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
