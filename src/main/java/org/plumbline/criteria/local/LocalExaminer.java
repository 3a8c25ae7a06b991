package org.plumbline.criteria.local;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.local.corridor.IdealPartition;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Survey;
import org.plumbline.criteria.local.goal.LocalGoal;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Corridor;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.search.Goal;

/** Local fairness within one frame, whose own plan sets σ. */
final class LocalExaminer implements Examiner {
  private final Inquiry inquiry;
  private final Frame frame;
  private final Rules rules;

  LocalExaminer(Inquiry inquiry, Frame frame) {
    this.inquiry = inquiry;
    this.frame = frame;
    rules = inquiry.rulesFor(frame.assignment());
  }

  @Override
  public Finding finding() {
    return examine(frame.assignment());
  }

  @Override
  public Finding examine(Allocation allocation) {
    if (!(allocation instanceof Assignment plan)) {
      return new NotApplicable(Message.of("local.split-units"));
    }
    if (!(rules.idealSize() > 0)) {
      return new NotApplicable(Message.of("local.no-people"));
    }
    return new FindingWriter(frame.study(), inquiry.sides(), rules)
        .of(plan, inquiry.surveys(plan, rules));
  }

  @Override
  public List<Attempt> yardsticks() {
    Optional<Corridor> corridor = frame.study().geography().corridor();
    return List.of(
        corridor.isPresent()
            ? new IdealPartition(frame, corridor.get(), inquiry.sides(), rules).draw()
            : new Omission(IdealPartition.ID, Message.of("local.ideal.no-corridor")));
  }

  @Override
  public Optional<Goal> goal() {
    List<Survey> surveys = inquiry.surveys(frame.assignment(), rules);
    return Optional.of(
        LocalGoal.of(frame, inquiry.sides(), surveys, new Challenger(inquiry, frame, rules)));
  }

  @Override
  public List<Complaint> complaints(List<Remedy> remedies) {
    return new LocalComplaints(frame, inquiry.sides(), rules, remedies)
        .of(inquiry.surveys(frame.assignment(), rules));
  }
}
