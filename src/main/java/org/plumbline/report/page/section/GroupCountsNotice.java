package org.plumbline.report.page.section;

import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.yardstick.Yardstick;

/** Says of a plan that was drawn with the groups' counts that it was, and that law limits this. */
final class GroupCountsNotice {
  private GroupCountsNotice() {}

  /** Empty for any other plan. */
  static List<Block> of(AuditView view, PlanAudit plan) {
    boolean used =
        List.of(BurdenPlan.ID, PairingPlan.ID).contains(plan.id())
            || Presenters.measured(view).stream()
                .anyMatch(presenter -> serves(plan, presenter) && countsGroups(view, presenter));
    return used ? view.newBlocks().note("plan.group-counts").blocks() : List.of();
  }

  private static boolean serves(PlanAudit plan, Presenter<?> presenter) {
    return plan.id().equals(PlanAttempt.OVERALL)
        ? presenter.advisory().isEmpty()
        : plan.id().equals(PlanAttempt.adoptableId(presenter.id()))
            || presenter.yardsticks().stream().map(Yardstick::planId).anyMatch(plan.id()::equals);
  }

  /** Spatial inequality has no groups, and the sides in local fairness may be parties. */
  private static boolean countsGroups(AuditView view, Presenter<?> presenter) {
    Finding finding = view.audited().findings().get(presenter.id());
    if (finding instanceof LocalFinding local) {
      return view.study().units().groups().names().containsAll(local.strengthBySide().keySet());
    }
    return !(finding instanceof SpatialFinding);
  }
}
