package org.plumbline.report.page.finding;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Draws each group's average score between its worst and its best. */
record PositionChart(AuditView view, ProportionalityFinding finding) {
  Figure figure() {
    Words words = view.words();
    RowChart chart =
        new RowChart(
            Axis.covering(
                words,
                NumberStyle.AMOUNT,
                finding.groups().values().stream()
                    .flatMapToDouble(each -> DoubleStream.of(each.worstMean(), each.bestMean()))));
    finding.groups().forEach((name, group) -> addRow(chart, name, group));
    List<Figure.Key> legend =
        finding.vacuous()
            ? List.of()
            : List.of(new Figure.Key("disc hollow", words.say("chart.position.share")));
    return chart.figure(words.say("chart.position.guide"), legend, table());
  }

  private void addRow(RowChart chart, String name, Standing group) {
    String look = Series.GROUP.look(view.study(), name);
    String figures =
        view.say(
            "chart.position.row",
            view.words().amount(group.mean()),
            view.words().percent(group.position()));
    RowChart.Row row =
        chart.row(name, figures).bar("pale " + look, group.worstMean(), group.bestMean());
    if (group.worstMean() < share(group)) {
      row.dot("hollow", share(group));
    }
    row.dot(look, group.mean());
  }

  private Table table() {
    Table.Builder<Map.Entry<String, Standing>> table =
        Table.of(view.say("chart.position.title"), List.copyOf(finding.groups().entrySet()))
            .text(view.say("report.column.group"), Map.Entry::getKey);
    add(table, "proportionality.finding.worst", Standing::worstMean);
    add(table, "report.column.audited", Standing::mean);
    add(table, "proportionality.finding.best", Standing::bestMean);
    add(table, "proportionality.finding.least", this::share);
    return table.build();
  }

  private void add(
      Table.Builder<Map.Entry<String, Standing>> table,
      String key,
      ToDoubleFunction<Standing> score) {
    table.number(
        view.say(key),
        view.words(),
        NumberStyle.AMOUNT,
        group -> score.applyAsDouble(group.getValue()));
  }

  private double share(Standing group) {
    return ProportionalityPresenter.share(finding, group);
  }
}
