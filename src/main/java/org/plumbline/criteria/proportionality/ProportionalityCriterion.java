package org.plumbline.criteria.proportionality;

import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.seating.Prerequisites;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** Each of g groups should get at least 1/g of the most site value that it could have. */
public final class ProportionalityCriterion implements Criterion {
  static final String ID = "proportionality";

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
    return new ProportionalityExaminer(frame, workers);
  }
}
