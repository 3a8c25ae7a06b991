package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Tabulates what a change does to each group and subgroup. */
final class GroupChangeTable {
  private final Words words;
  private final List<Map.Entry<String, GroupChange>> groups;

  GroupChangeTable(AuditView view, PlanChange change) {
    words = view.words();
    groups = List.copyOf(change.byGroup().entrySet());
  }

  /** A sentence for the groups whose mean score falls, and one for those whose mean rises. */
  List<String> meanScores() {
    List<String> falls = new ArrayList<>();
    List<String> rises = new ArrayList<>();
    for (Map.Entry<String, GroupChange> group : groups) {
      double before = group.getValue().meanValueBefore().orElse(0);
      double after = group.getValue().meanValueAfter().orElse(0);
      if (!words.amount(before).equals(words.amount(after))) {
        (after < before ? falls : rises)
            .add(
                words.say(
                    "movers.mean.group",
                    group.getKey(),
                    words.amount(before),
                    words.amount(after)));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!falls.isEmpty()) {
      sentences.add(words.say("movers.mean.falls", words.list(falls)));
    }
    if (!rises.isEmpty()) {
      sentences.add(words.say("movers.mean.rises", words.list(rises)));
    }
    return sentences;
  }

  List<Block> blocks() {
    if (groups.isEmpty()) {
      return List.of();
    }
    Table.Builder<Map.Entry<String, GroupChange>> table =
        Table.of(words.say("movers.groups-table"), groups)
            .text(words.say("report.column.group"), Map.Entry::getKey)
            .number(
                words.say("report.column.people"),
                words,
                NumberStyle.COUNT,
                group -> group.getValue().members())
            .number(
                words.say("movers.column.moved"),
                words,
                NumberStyle.COUNT,
                group -> group.getValue().people())
            .optional(
                words.say("movers.column.of-movers"),
                words,
                NumberStyle.PERCENT,
                group -> group.getValue().shareOfMovers())
            .optional(
                words.say("movers.column.ratio"),
                words,
                NumberStyle.AMOUNT,
                group -> group.getValue().ratio());
    BeforeAndAfter.add(
        table,
        words,
        words.say("movers.column.movers-trip"),
        NumberStyle.TRAVEL,
        group -> group.getValue().travelBefore(),
        group -> group.getValue().travelAfter());
    BeforeAndAfter.add(
        table,
        words,
        words.say("companion.funding"),
        NumberStyle.MONEY,
        group -> group.getValue().meanFundingBefore(),
        group -> group.getValue().meanFundingAfter());
    return List.of(table.build());
  }
}
