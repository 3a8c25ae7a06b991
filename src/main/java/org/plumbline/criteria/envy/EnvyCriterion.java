package org.plumbline.criteria.envy;

import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.common.SeatCriterion;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.work.Workers;

/** No group should be able to do better within the seats that another group holds. */
public final class EnvyCriterion extends SeatCriterion {
  static final String ID = "envy";

  @Override
  public String id() {
    return ID;
  }

  /** A hundredth of the range of the sites' values. */
  @Override
  public double margin(Study study) {
    var values =
        study.sites().stream().flatMapToDouble(site -> site.value().stream()).summaryStatistics();
    return (values.getMax() - values.getMin()) / 100;
  }

  @Override
  public CriterionEvaluator evaluator(PlanContext context, Workers workers) {
    return new EnvyEvaluator(context, workers);
  }
}
