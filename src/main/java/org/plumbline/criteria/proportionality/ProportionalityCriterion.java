package org.plumbline.criteria.proportionality;

import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.common.SeatCriterion;
import org.plumbline.model.PlanContext;
import org.plumbline.work.Workers;

/** Each of g groups should get at least 1/g of the most site value that it could have. */
public final class ProportionalityCriterion extends SeatCriterion {
  static final String ID = "proportionality";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public CriterionEvaluator evaluator(PlanContext context, Workers workers) {
    return new ProportionalityEvaluator(context, workers);
  }
}
