package org.plumbline.criteria.spatial;

import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Examiner;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** The spatial-inequality criterion. */
public final class SpatialCriterion implements Criterion {
  @Override
  public String id() {
    return "spatial-inequality";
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
