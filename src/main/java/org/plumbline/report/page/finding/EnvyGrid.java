package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.GridChart;
import org.plumbline.report.page.view.AuditView;

/** Lays out every ordered pair of groups, with what the first would gain by envy or by a trade. */
final class EnvyGrid {
  private EnvyGrid() {}

  static Figure of(AuditView view, EnvyFinding finding) {
    List<String> groups = List.copyOf(finding.means().keySet());
    GridChart grid = new GridChart(groups);
    for (String from : groups) {
      for (String to : groups) {
        List<GridChart.Tile> tiles = new ArrayList<>();
        finding.pairs().stream()
            .filter(pair -> pair.from().equals(from) && pair.to().equals(to))
            .forEach(pair -> tiles.add(tile(view, "envy", from, to, pair.gainPerPerson())));
        trade(finding, from, to)
            .ifPresent(trade -> tiles.add(tile(view, "trade", from, to, trade.gainPerPerson())));
        grid.put(from, to, tiles);
      }
    }
    return grid.figure(
        view.words(),
        view.say("chart.grid.title"),
        view.say("chart.grid.guide"),
        List.of(
            new Figure.Key("swatch envy", view.say("chart.grid.key.envy")),
            new Figure.Key("swatch trade", view.say("chart.grid.key.trade"))));
  }

  /** The trade between two groups, if it gains the first anything. */
  static Optional<EnvyFinding.Trade> trade(EnvyFinding finding, String from, String to) {
    return finding.trades().stream()
        .filter(trade -> trade.from().equals(from) && trade.to().equals(to) && trade.gain() > 0)
        .findFirst();
  }

  private static GridChart.Tile tile(
      AuditView view, String look, String from, String to, double gain) {
    String amount = view.words().gain(gain);
    return new GridChart.Tile(
        look, amount, view.say("chart.grid.spoken." + look, from, to, amount));
  }
}
