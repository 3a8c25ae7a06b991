package org.plumbline.report.page.finding;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.envy.EnvyFinding.Trade;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Lists what each trade of seats would do to both groups. */
record TradesTable(AuditView view, EnvyFinding finding) {
  List<Block> blocks(List<Trade> trades) {
    Table.Column score = new Table.Column(view.say("envy.finding.its-score"), "", true);
    Table table =
        Table.of(view.say("envy.finding.trades-table"), trades)
            .cells(view.say("envy.finding.gainer"), this::gainer)
            .add(score, trade -> shift(trade.from(), trade.meanFromAfter()))
            .text(view.say("envy.finding.loser"), Trade::to)
            .add(score, trade -> shift(trade.to(), trade.meanToAfter()))
            .build();
    return view.newBlocks().note("envy.finding.trades-explained").add(table).blocks();
  }

  private Cell gainer(Trade trade) {
    return view.maps().hasTrade(trade.from(), trade.to())
        ? view.onMap(
            trade.from(),
            view.auditedMap().colouredBy(Colouring.VALUE).trade(trade.from(), trade.to()))
        : Cell.of(trade.from());
  }

  private Optional<Cell> shift(String group, double after) {
    Words.Pair scores =
        view.words().apart(NumberStyle.AMOUNT, EnvyPresenter.mean(finding, group), after);
    return Optional.of(Cell.of(view.say("report.from-to", scores.first(), scores.second())));
  }
}
