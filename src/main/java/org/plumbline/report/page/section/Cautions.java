package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.criteria.Omission;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;

/** Lists what weakens the result. */
public final class Cautions {
  /** More warnings than this would push the map out of sight, so the rest fold away. */
  private static final int MOST_SHOWN = 3;

  private Cautions() {}

  public static Section of(AuditView view) {
    List<String> cautions = new ArrayList<>();
    SeatShortage.of(view).map(shortage -> shortage.caution(view)).ifPresent(cautions::add);
    for (Omission omission : view.audit().omissions()) {
      if (omission.id().equals(Omission.ENSEMBLE)) {
        cautions.add(view.say("report.labelled", view.say("votes.neutral"), omission.reason()));
      }
    }
    view.audit().warnings().stream()
        .map(warning -> ReaderWording.of(view, warning.message()))
        .distinct()
        .forEach(cautions::add);
    BlockListBuilder blocks = view.newBlocks();
    if (cautions.isEmpty()) {
      return new Section("cautions", blocks.text("report.cautions.none").blocks());
    }
    int shown = cautions.size() > MOST_SHOWN + 1 ? MOST_SHOWN : cautions.size();
    List<String> rest = cautions.subList(shown, cautions.size());
    blocks
        .bullets(cautions.subList(0, shown))
        .fold(
            view.say("report.cautions.more", rest.size()), view.newBlocks().bullets(rest).blocks());
    return new Section("cautions", blocks.blocks());
  }

  /** The criteria that did not run, on one line, in which those with one reason share it. */
  public static String unmeasured(AuditView view) {
    Map<String, List<String>> namesByReason = new LinkedHashMap<>();
    for (Presenter<?> presenter : Presenters.of(view)) {
      presenter
          .whyUnmeasured()
          .map(reason -> namesByReason.computeIfAbsent(reason, unused -> new ArrayList<>()))
          .ifPresent(
              names ->
                  names.add(
                      names.isEmpty()
                          ? presenter.wording("name")
                          : view.words().inSentence(presenter.wording("name"))));
    }
    return namesByReason.entrySet().stream()
        .map(
            each ->
                view.say(
                    "report.labelled",
                    view.words().list(each.getValue()),
                    view.words().inSentence(each.getKey())))
        .collect(Collectors.joining(" "));
  }
}
