package org.plumbline.criteria.envy;

import java.util.Optional;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.common.SeatPrerequisites;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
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
    return SeatPrerequisites.lacking(study);
  }

  @Override
  public CriterionEvaluator evaluator(PlanContext context, Workers workers) {
    return new EnvyEvaluator(context, workers);
  }
}
