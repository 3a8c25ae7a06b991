package org.plumbline.report.page.section;

import java.util.List;
import org.plumbline.model.Message;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.view.AuditView;

/** Says why a computed plan is missing. */
final class Omissions {
  private Omissions() {}

  /** Empty when the plan is there, or was never asked for. */
  static List<Block> of(AuditView view, String planId) {
    return view.audit().omissions().stream()
        .filter(omission -> omission.id().equals(planId))
        .map(
            omission ->
                Block.note(
                    view.say(
                        "plan.omitted", Message.of("audit.title." + planId), omission.reason())))
        .toList();
  }
}
