package org.plumbline.criteria.common;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/** Whether a plan has two districts to compare. */
public final class InhabitedDistricts {
  private InhabitedDistricts() {}

  /** A reason, when fewer than two of the plan's districts have people. */
  public static Optional<Message> tooFew(Study study, Assignment plan) {
    Tally tally = new Tally(study, plan);
    return Arrays.stream(plan.districts()).filter(district -> tally.people(district) > 0).count()
            < 2
        ? Optional.of(Message.of("measures.too-few-districts"))
        : Optional.empty();
  }
}
