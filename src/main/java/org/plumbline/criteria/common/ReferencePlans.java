package org.plumbline.criteria.common;

import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.search.ReferencePlan;

/** Hands a context's plan to the search, which knows no study. */
public final class ReferencePlans {
  private ReferencePlans() {}

  /** The study must have neighbours. */
  public static ReferencePlan of(PlanContext context) {
    Study study = context.study();
    return new ReferencePlan(
        study.geography().neighbours().orElseThrow(),
        study.units()::people,
        context.assignment(),
        study.sites().size());
  }
}
