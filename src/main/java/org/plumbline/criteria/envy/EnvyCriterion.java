package org.plumbline.criteria.envy;

import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Examiner;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** The envy criterion. */
public final class EnvyCriterion implements Criterion {
  @Override
  public String id() {
    return "envy";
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
