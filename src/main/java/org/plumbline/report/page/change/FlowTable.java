package org.plumbline.report.page.change;

import java.util.List;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.Flow;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Tabulates who goes from where to where under the audited plan, the largest flows first. */
final class FlowTable {
  /** Up to this many flows are shown in full. */
  private static final int FEW = 12;

  private static final int LEADING = 3;
  private static final int MOST_FOLDED = 500;

  private final AuditView view;
  private final Words words;
  private final PlanChange change;
  private final FlowTrips trips;

  FlowTable(AuditView view, PlanChange change) {
    this.view = view;
    this.change = change;
    words = view.words();
    trips = new FlowTrips(view.study());
  }

  List<Block> blocks() {
    List<Flow> flows = change.flows();
    BlockListBuilder blocks = view.newBlocks();
    if (flows.size() > FEW) {
      List<Flow> rest = flows.subList(LEADING, flows.size());
      List<Flow> folded = rest.subList(0, Math.min(MOST_FOLDED, rest.size()));
      String summary =
          folded.size() < rest.size()
              ? words.say("movers.flows.largest", folded.size(), rest.size())
              : words.say("movers.flows.all", rest.size());
      blocks
          .add(table("movers.flows.leading", flows.subList(0, LEADING)).build())
          .fold(
              summary,
              List.of(table("movers.flows.table", folded).build(Table.Use.SORT_AND_SEARCH)));
    } else if (!flows.isEmpty()) {
      blocks.add(table("movers.flows.table", flows).build());
    }

    return blocks.blocks();
  }

  private Table.Builder<Flow> table(String captionKey, List<Flow> flows) {
    Table.Builder<Flow> table =
        Table.of(words.say(captionKey), flows)
            .text(words.say("plan.from"), flow -> view.districtName(flow.from()))
            .text(words.say("plan.to"), flow -> view.districtName(flow.to()))
            .number(words.say("report.column.people"), words, NumberStyle.COUNT, Flow::people);
    BeforeAndAfter.add(
        table,
        words,
        words.say("companion.value"),
        NumberStyle.AMOUNT,
        Flow::valueBefore,
        Flow::valueAfter);
    BeforeAndAfter.add(
        table,
        words,
        words.say("companion.funding"),
        NumberStyle.MONEY,
        Flow::fundingBefore,
        Flow::fundingAfter);
    BeforeAndAfter.add(
        table,
        words,
        words.say("companion.travel"),
        NumberStyle.TRAVEL,
        trips::before,
        trips::after);
    return table;
  }
}
