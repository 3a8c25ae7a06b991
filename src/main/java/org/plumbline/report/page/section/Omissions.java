package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.criteria.Omission;
import org.plumbline.model.Message;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.view.AuditView;

/** Says why computed plans are missing. */
final class Omissions {
  private static final String PROVED = "search.none-exists";

  /** The reasons that are results. The others are for the study's author, so only in the method. */
  private static final Set<String> RESULTS =
      Set.of(
          PROVED,
          "search.none-found",
          "board.seats.nothing-to-mend",
          "board.burden.none-found",
          "board.pairing.no-gain");

  /** A study with no funding never looks for these. */
  private static final Set<String> FUNDING_PLANS =
      Set.of("better-spatial-inequality", "greedy-spatial-inequality");

  private Omissions() {}

  /** Every missing plan, with its reason. */
  static List<Block> all(AuditView view) {
    return notes(view, id -> !id.equals(Omission.ENSEMBLE), reason -> reason);
  }

  /** Those of these plans that are missing. One that was never asked for gets no note. */
  static List<Block> of(AuditView view, List<String> planIds) {
    return notes(
        view,
        planIds::contains,
        reason -> RESULTS.contains(reason.key()) ? reason : Message.of("plan.omitted-see-method"));
  }

  /** Plans that are missing for one reason share a note. */
  private static List<Block> notes(
      AuditView view, Predicate<String> wanted, Function<Message, Message> told) {
    Map<Message, List<String>> titlesByReason = new LinkedHashMap<>();
    for (Omission omission : view.audit().omissions()) {
      boolean applies = view.study().hasFunding() || !FUNDING_PLANS.contains(omission.id());
      if (applies && wanted.test(omission.id())) {
        titlesByReason
            .computeIfAbsent(told.apply(omission.reason()), unused -> new ArrayList<>())
            .add(view.say("report.quoted", Message.of("audit.title." + omission.id())));
      }
    }
    BlockListBuilder blocks = view.newBlocks();
    titlesByReason.forEach(
        (reason, titles) -> {
          blocks.note("plan.omitted", titles.size(), view.words().list(titles), reason);
          if (reason.key().equals(PROVED)) {
            blocks.addAll(new LimitList(view).ofProof());
          }
        });
    return blocks.blocks();
  }
}
