package org.plumbline.report.page.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.TravelSpread;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Draws how far each group travels. */
final class TravelChart {
  private TravelChart() {}

  /** Absent when the study has no travel. */
  static Optional<Figure> of(AuditView view, PlanAudit plan) {
    Map<String, TravelSpread> spreads = plan.measures().travelByGroup();
    if (spreads.isEmpty()) {
      return Optional.empty();
    }
    Words words = view.words();
    RowChart chart =
        new RowChart(
            Axis.fromZero(
                words,
                NumberStyle.TRAVEL,
                spreads.values().stream().mapToDouble(TravelSpread::p90)));
    spreads.forEach(
        (group, spread) -> {
          String look = Series.GROUP.look(view.study(), group);
          String figures =
              words.say(
                  "chart.travel.row",
                  words.show(NumberStyle.TRAVEL, spread.median()),
                  words.show(NumberStyle.TRAVEL, spread.p90()));
          chart
              .row(group, figures)
              .whisker(look, quantile(spread, 0.1), spread.p90())
              .bar(look, quantile(spread, 0.25), quantile(spread, 0.75))
              .dot("hollow", spread.median());
        });
    return Optional.of(
        chart.figure(words.say("chart.travel.guide"), List.of(), table(words, spreads)));
  }

  private static Table table(Words words, Map<String, TravelSpread> spreads) {
    Table.Builder<Map.Entry<String, TravelSpread>> table =
        Table.of(
                words.say("chart.travel.title", words.travelUnit()),
                List.copyOf(spreads.entrySet()))
            .text(words.say("report.column.group"), Map.Entry::getKey);
    for (double share : new double[] {0.1, 0.25, 0.5, 0.75, 0.9}) {
      table.number(
          words.say("chart.travel.within", words.percent(share)),
          words,
          NumberStyle.TRAVEL,
          group -> quantile(group.getValue(), share));
    }
    return table.build();
  }

  private static double quantile(TravelSpread spread, double share) {
    return spread.quantiles().get((int) Math.round(share * (spread.quantiles().size() - 1)));
  }
}
