package org.plumbline.report.page.yardstick;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.PlanDetails;

/** A yardstick plan's id, and how to describe the plan when the audit has it. */
public record Yardstick(String planId, Function<PlanAudit, YardstickDescription> describer) {
  /** One with no details to describe. */
  public static Yardstick of(String planId) {
    return new Yardstick(planId, plan -> YardstickDescription.NONE);
  }

  static <D extends PlanDetails> Yardstick of(
      String planId, Class<D> type, BiFunction<PlanAudit, D, YardstickDescription> describer) {
    return new Yardstick(
        planId,
        plan ->
            plan.computed()
                .flatMap(computed -> computed.details(type))
                .map(details -> describer.apply(plan, details))
                .orElse(YardstickDescription.NONE));
  }
}
