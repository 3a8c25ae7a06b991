package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Plot;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;

/** Draws what each district has per person, under the audited plan and under one other. */
final class AmountsChart {
  private static final int MOST_NAMED = 16;

  /** A few tiny districts can have many times the usual amount, and would flatten the rest. */
  private static final double USUAL_SHARE = 0.95;

  private static final double HEADROOM = 1.5;

  private final AuditView view;
  private final SpatialFinding finding;
  private final String amountName;
  private final NumberStyle style;
  private final Map<String, Double> audited;
  private final List<String> ascending;

  AmountsChart(AuditView view, SpatialFinding finding, String amountName) {
    this.view = view;
    this.finding = finding;
    this.amountName = amountName;
    style = style(finding);
    audited = amounts(finding);
    ascending =
        audited.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
  }

  static NumberStyle style(SpatialFinding finding) {
    return finding.basis() == SpatialFinding.Basis.FUNDING ? NumberStyle.MONEY : NumberStyle.AMOUNT;
  }

  /** Each district's amount, by its id. */
  static Map<String, Double> amounts(SpatialFinding finding) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    finding.districts().forEach(each -> amounts.put(each.district(), each.amount()));
    return amounts;
  }

  /** The other plan is left out when the amounts are scores, which no plan changes. */
  Figure against(Optional<PlanAudit> plan) {
    Map<String, Double> other =
        plan.flatMap(each -> each.finding(SpatialFinding.class))
            .map(AmountsChart::amounts)
            .filter(amounts -> finding.basis() == SpatialFinding.Basis.FUNDING)
            .orElse(Map.of());
    List<Figure.Key> legend = new ArrayList<>();
    legend.add(new Figure.Key("disc strong", view.say("report.column.audited")));
    if (!other.isEmpty()) {
      legend.add(new Figure.Key("disc accent", view.title(plan.orElseThrow())));
    }
    String overall = view.words().show(style, finding.overallAmount());
    legend.add(new Figure.Key("dash", view.say("chart.means.overall", overall)));
    return ascending.size() <= MOST_NAMED
        ? rows(other, legend)
        : ranked(other, plan.map(view::title).orElse(""), legend);
  }

  private Figure rows(Map<String, Double> other, List<Figure.Key> legend) {
    RowChart chart = new RowChart(Axis.covering(view.words(), style, all(other)));
    chart.rule(finding.overallAmount());
    for (String id : ascending) {
      double amount = amount(id);
      RowChart.Row row = chart.row(view.districtName(id), view.words().show(style, amount));
      Double later = other.get(id);
      if (later != null) {
        row.whisker("pale accent", amount, later).dot("accent", later);
      }
      row.dot("strong", amount);
    }
    return chart.figure(view.say("chart.amounts.title", amountName), "", legend);
  }

  private Figure ranked(Map<String, Double> other, String otherTitle, List<Figure.Key> legend) {
    double usual = amount(ascending.get((int) (USUAL_SHARE * (ascending.size() - 1))));
    double ceiling = usual > 0 ? HEADROOM * usual : Double.POSITIVE_INFINITY;
    Axis up = Axis.fromZero(view.words(), style, all(other).filter(a -> a <= ceiling));
    Plot plot =
        new Plot(
            Axis.unmarked(view.words(), ascending.size()),
            view.say("chart.amounts.across", ascending.size()),
            up,
            amountName);
    plot.rule(finding.overallAmount());
    plot.dots("accent", places(other));
    plot.dots("strong", places(audited));
    String guide = view.say(other.isEmpty() ? "chart.amounts.guide-alone" : "chart.amounts.guide");
    double highest = all(other).max().orElseThrow();
    if (highest > up.high()) {
      guide += " " + view.say("chart.amounts.clipped", view.words().show(style, highest));
    }
    Table table =
        Table.of(view.say("chart.amounts.title", amountName), ascending)
            .text(view.say("report.column.district"), view::districtName)
            .number(view.say("report.column.audited"), view.words(), style, this::amount)
            .optional(
                otherTitle,
                view.words(),
                style,
                id -> Stream.ofNullable(other.get(id)).mapToDouble(a -> a).findFirst())
            .build(Table.Use.SORT_AND_SEARCH);
    return plot.figure(guide, legend, table);
  }

  private List<Plot.At> places(Map<String, Double> amounts) {
    return IntStream.range(0, ascending.size())
        .filter(rank -> amounts.containsKey(ascending.get(rank)))
        .mapToObj(rank -> new Plot.At(rank + 0.5, amounts.getOrDefault(ascending.get(rank), 0.0)))
        .toList();
  }

  private double amount(String id) {
    return Objects.requireNonNull(audited.get(id));
  }

  private DoubleStream all(Map<String, Double> other) {
    return Stream.concat(audited.values().stream(), other.values().stream()).mapToDouble(a -> a);
  }
}
