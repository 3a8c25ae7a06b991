package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.board.Closures;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Sets each group's share of those whose school closes beside its share under other lists. */
final class ClosureTable {
  private ClosureTable() {}

  /** Empty unless the audit compared lists of closures. */
  static List<Block> of(AuditView view) {
    return view.audit().closures().map(closures -> of(view, closures)).orElse(List.of());
  }

  private static List<Block> of(AuditView view, Closures closures) {
    Words words = view.words();
    List<String> caveats = new ArrayList<>(List.of(words.say("movers.closures.caveat")));
    if (closures.closedOutsidePool() > 0) {
      caveats.add(words.say("movers.closures.outside", closures.closedOutsidePool()));
    }
    return view.newBlocks()
        .heading("movers.closures.heading")
        .text(
            closures.exact() ? "movers.closures.all" : "movers.closures.sample",
            closures.lists(),
            closures.closed(),
            closures.pool())
        .add(table(words, List.copyOf(closures.byGroup().entrySet())))
        .add(Block.note(String.join(" ", caveats)))
        .blocks();
  }

  private static Table table(Words words, List<Map.Entry<String, Closures.Standing>> groups) {
    return Table.of(words.say("movers.closures.table"), groups)
        .text(words.say("report.column.group"), Map.Entry::getKey)
        .number(
            words.say("report.column.audited"),
            words,
            NumberStyle.PERCENT,
            group -> group.getValue().shareOfDisplaced())
        .number(
            words.say("movers.closures.median"),
            words,
            NumberStyle.PERCENT,
            group -> group.getValue().spread().median())
        .add(
            new Table.Column(words.say("movers.closures.range"), "", true),
            group -> Optional.of(range(words, group.getValue().spread())))
        .number(
            words.say("movers.closures.above"),
            words,
            NumberStyle.PERCENT,
            group -> group.getValue().shareAbove())
        .build();
  }

  private static Cell range(Words words, Closures.Spread spread) {
    return Cell.of(
        words.say(
            "movers.closures.between", words.percent(spread.p5()), words.percent(spread.p95())));
  }
}
