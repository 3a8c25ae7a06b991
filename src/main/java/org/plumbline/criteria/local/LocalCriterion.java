package org.plumbline.criteria.local;

import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Examiner;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** The local-fairness criterion. */
public final class LocalCriterion implements Criterion {
  @Override
  public String id() {
    return "local-fairness";
  }

  @Override
  public Optional<Message> lacks(Study study) {
    return Optional.of(Message.of("audit.not-selected"));
  }

  @Override
  public Examiner examiner(Frame frame, Workers workers) {
    throw new UnsupportedOperationException();
  }
}
