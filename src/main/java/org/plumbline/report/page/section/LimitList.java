package org.plumbline.report.page.section;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.adoptable.AppliedLimit;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Message;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Setting;

/** Words the limits that adoptable plans keep, and that their proved bounds rest on. */
final class LimitList {
  /** The study's key that sets each limit, by its message. The others cannot be set. */
  private static final Map<String, String> STUDY_KEYS =
      Map.ofEntries(
          Map.entry("limit.moved-people", "alternatives.max-moved"),
          Map.entry("limit.moved-units", "alternatives.max-moved"),
          Map.entry("limit.size-change", "alternatives.size-change"),
          Map.entry("limit.min-units", "alternatives.min-units"),
          Map.entry("limit.max-units", "alternatives.max-units"),
          Map.entry("limit.kept-units", "alternatives.keep"),
          Map.entry("limit.reach", "travel.reach"),
          Map.entry("limit.min-compactness", "alternatives.min-compactness"),
          Map.entry("limit.region-splits", "alternatives.keep-regions"),
          Map.entry("limit.small-parts", "alternatives.keep-regions"),
          Map.entry("limit.keep-together", "alternatives.keep-together"),
          Map.entry("limit.walkers", "alternatives.keep-walkers"),
          Map.entry("limit.trip-growth", "alternatives.max-trip-growth"),
          Map.entry("limit.moved-group", "alternatives.max-group-moved"));

  private final AuditView view;
  private final List<AppliedLimit> limits;

  LimitList(AuditView view) {
    this.view = view;
    limits = view.audit().limits();
  }

  /** Every proof rests on the same limits, so each points to the one list of them. */
  List<Block> ofProof() {
    return view.newBlocks()
        .links(List.of(Cell.link(view.say("plan.bound.limits"), "#method")))
        .blocks();
  }

  /**
   * Every limit, with who chose it and whether proofs rest on it; empty when no search was made.
   */
  List<Block> table() {
    if (limits.isEmpty()) {
      return List.of();
    }
    Table table =
        Table.of(view.say("method.limits-table"), limits)
            .text(view.say("method.limit"), this::sentence)
            .text(
                view.say("method.in-proofs"),
                limit -> view.say(limit.inBound() ? "method.yes" : "method.no"))
            .text(view.say("method.chosen-by"), this::origin)
            .cells(view.say("method.key"), limit -> Cell.of(studyKey(limit)).toned("code", ""))
            .build();
    return view.newBlocks().add(table).note("plan.bound.same-districts").blocks();
  }

  /** Whether {@link #table} gives the value of this key of the study's. */
  boolean covers(String key) {
    return limits.stream().anyMatch(limit -> studyKey(limit).equals(key));
  }

  private String sentence(AppliedLimit limit) {
    String sentence = view.words().say(limit.description());
    if (limit.overallOnly()) {
      return view.say(
          "method.overall-only", sentence, Message.of("audit.title." + PlanAttempt.OVERALL));
    }
    return reach(limit).map(reach -> view.say("plan.bound.reach", reach.value())).orElse(sentence);
  }

  private String origin(AppliedLimit limit) {
    String key = studyKey(limit);
    if (key.isEmpty()) {
      return view.say("method.origin.fixed");
    }
    return MethodSection.origin(
        view, reach(limit).orElse(new Setting(key, "", "", Setting.Default.OURS)));
  }

  private Optional<Setting> reach(AppliedLimit limit) {
    return Setting.reach(view).filter(reach -> reach.key().equals(studyKey(limit)));
  }

  private static String studyKey(AppliedLimit limit) {
    return STUDY_KEYS.getOrDefault(limit.description().key(), "");
  }
}
