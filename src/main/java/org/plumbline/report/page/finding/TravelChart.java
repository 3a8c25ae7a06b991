package org.plumbline.report.page.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.TravelSpread;
import org.plumbline.report.page.block.Figure;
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
        chart.figure(
            words.say("chart.travel.title", words.travelUnit()),
            words.say("chart.travel.guide"),
            List.of()));
  }

  private static double quantile(TravelSpread spread, double share) {
    return spread.quantiles().get((int) Math.round(share * (spread.quantiles().size() - 1)));
  }
}
