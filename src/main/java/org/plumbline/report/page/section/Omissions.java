package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.criteria.Omission;
import org.plumbline.model.Message;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.view.AuditView;

/** Says why computed plans are missing. */
final class Omissions {
  private Omissions() {}

  static List<Block> all(AuditView view) {
    return of(
        view,
        view.audit().omissions().stream()
            .map(Omission::id)
            .filter(id -> !id.equals(Omission.ENSEMBLE))
            .toList());
  }

  /** Plans that are missing for one reason share a note. Those never asked for get none. */
  static List<Block> of(AuditView view, List<String> planIds) {
    Map<Message, List<String>> titlesByReason = new LinkedHashMap<>();
    for (Omission omission : view.audit().omissions()) {
      if (planIds.contains(omission.id())) {
        titlesByReason
            .computeIfAbsent(omission.reason(), unused -> new ArrayList<>())
            .add(view.say("report.quoted", Message.of("audit.title." + omission.id())));
      }
    }
    return titlesByReason.entrySet().stream()
        .map(
            each ->
                view.say(
                    "plan.omitted",
                    each.getValue().size(),
                    view.words().list(each.getValue()),
                    each.getKey()))
        .map(Block::note)
        .toList();
  }
}
