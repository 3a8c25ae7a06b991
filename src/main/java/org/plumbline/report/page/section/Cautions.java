package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.criteria.Omission;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;

/** Lists everything that weakens the result. */
public final class Cautions {
  /** More warnings than this would push the map out of sight, so the rest fold away. */
  private static final int MOST_SHOWN = 4;

  private Cautions() {}

  public static Section of(AuditView view) {
    BlockListBuilder blocks = view.newBlocks();
    List<String> unmeasured = unmeasured(view);
    if (!unmeasured.isEmpty()) {
      blocks.heading("report.cautions.unmeasured").bullets(unmeasured);
    }
    List<String> warnings = warnings(view);
    if (warnings.isEmpty()) {
      return new Section("cautions", blocks.text("report.cautions.none").blocks());
    }
    int shown = warnings.size() > MOST_SHOWN + 1 ? MOST_SHOWN : warnings.size();
    List<String> rest = warnings.subList(shown, warnings.size());
    blocks
        .heading("report.cautions.warnings")
        .bullets(warnings.subList(0, shown))
        .fold(
            view.say("report.cautions.more", rest.size()), view.newBlocks().bullets(rest).blocks());
    return new Section("cautions", blocks.blocks());
  }

  private static List<String> warnings(AuditView view) {
    return view.audit().warnings().stream().map(w -> view.words().say(w.message())).toList();
  }

  /** Criteria that lack the same thing share a line. */
  private static List<String> unmeasured(AuditView view) {
    Map<String, List<String>> namesByReason = new LinkedHashMap<>();
    for (Presenter<?> presenter : Presenters.of(view)) {
      presenter
          .whyUnmeasured()
          .map(reason -> namesByReason.computeIfAbsent(reason, unused -> new ArrayList<>()))
          .ifPresent(names -> names.add(presenter.wording("name")));
    }
    List<String> lines = new ArrayList<>();
    namesByReason.forEach(
        (reason, names) ->
            lines.add(view.say("report.labelled", view.words().list(names), reason)));
    for (Omission omission : view.audit().omissions()) {
      if (omission.id().equals(Omission.ENSEMBLE)) {
        lines.add(view.say("report.labelled", view.say("votes.neutral"), omission.reason()));
      }
    }
    return lines;
  }
}
