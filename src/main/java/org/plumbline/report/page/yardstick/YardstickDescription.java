package org.plumbline.report.page.yardstick;

import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.envy.IdealEnvyDetails;
import org.plumbline.criteria.local.corridor.IdealPartitionDetails;
import org.plumbline.criteria.parity.IdealParityDetails;
import org.plumbline.criteria.proportionality.IdealMaxMinDetails;
import org.plumbline.criteria.proportionality.IdealProportionalityDetails;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.view.AuditView;

/**
 * What only one yardstick has to tell.
 *
 * @param findings for every reader
 * @param working for an expert, folded away
 */
public record YardstickDescription(List<Block> findings, List<Block> working) {
  static final YardstickDescription NONE = new YardstickDescription(List.of(), List.of());

  /** From the details that came with the plan; empty when none did. */
  public static YardstickDescription of(AuditView view, PlanAudit plan) {
    Record details = plan.computed().flatMap(ComputedPlan::details).orElse(null);
    if (details instanceof IdealParityDetails parity) {
      return ParityYardstick.of(view, plan, parity);
    }
    if (details instanceof IdealProportionalityDetails blend) {
      return SeatYardsticks.proportionality(view, plan, blend);
    }
    if (details instanceof IdealMaxMinDetails) {
      return SeatYardsticks.maxMin(view, plan);
    }
    if (details instanceof IdealEnvyDetails envy) {
      return SeatYardsticks.envy(view, envy);
    }
    return details instanceof IdealPartitionDetails corridor
        ? CorridorYardstick.of(view, corridor)
        : NONE;
  }
}
