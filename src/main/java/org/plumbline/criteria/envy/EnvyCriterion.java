package org.plumbline.criteria.envy;

import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.seating.Prerequisites;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** No group should be able to do better within the seats that another group holds. */
public final class EnvyCriterion implements Criterion {
  static final String ID = "envy";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Optional<Message> lacks(Study study) {
    return Prerequisites.lacking(study);
  }

  @Override
  public Examiner examiner(Frame frame, Workers workers) {
    return new EnvyExaminer(frame, workers);
  }
}
