package org.plumbline.report.page.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.model.Settings;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Draws each site's use of its seats under the baseline and the audited plan, against the band. */
public final class UseChart {
  private final AuditView view;
  private final Words words;
  private final Settings.Band band;
  private final Map<String, SiteUse> before;
  private final Map<String, SiteUse> after;

  public UseChart(AuditView view) {
    this.view = view;
    words = view.words();
    band = view.study().settings().band();
    before = view.baseline().map(SiteUse::of).orElse(Map.of());
    after = SiteUse.of(view.audited());
  }

  /** Of the {@code most} fullest sites; absent where none has seats. */
  public Optional<Figure> figure(int most) {
    List<Map.Entry<String, SiteUse>> rows =
        after.entrySet().stream()
            .sorted(Comparator.comparingDouble(site -> -site.getValue().share()))
            .limit(most)
            .toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    DoubleStream shares =
        rows.stream()
            .flatMap(row -> Stream.concat(Stream.of(row.getValue()), earlier(row).stream()))
            .mapToDouble(SiteUse::share);
    RowChart chart =
        new RowChart(
            Axis.covering(
                words,
                NumberStyle.PERCENT,
                DoubleStream.concat(shares, DoubleStream.of(band.least(), band.most()))));
    rows.forEach(row -> draw(chart, row));
    String guide =
        rows.size() < after.size() ? words.say("chart.first-of", rows.size(), after.size()) : "";
    return Optional.of(chart.figure(guide, legend(), values(rows)));
  }

  private Optional<SiteUse> earlier(Map.Entry<String, SiteUse> site) {
    return Optional.ofNullable(before.get(site.getKey()));
  }

  private void draw(RowChart chart, Map.Entry<String, SiteUse> site) {
    SiteUse use = site.getValue();
    String now = use.text(words, band);
    String figures =
        earlier(site)
            .map(was -> words.say("report.from-to", was.text(words, band), now))
            .orElse(now);
    RowChart.Row row =
        chart
            .row(view.districtName(site.getKey()), figures)
            .bar("faint accent", band.least(), band.most());
    earlier(site)
        .map(SiteUse::share)
        .ifPresent(
            was ->
                row.whisker("plain", Math.min(was, use.share()), Math.max(was, use.share()))
                    .dot("hollow", was));
    row.dot("strong", use.share());
  }

  private List<Figure.Key> legend() {
    List<Figure.Key> legend = new ArrayList<>();
    view.baseline().ifPresent(plan -> legend.add(new Figure.Key("disc hollow", view.title(plan))));
    legend.add(new Figure.Key("disc strong", view.markedTitle(view.audited())));
    legend.add(
        new Figure.Key(
            "swatch faint accent", words.say("capacity.band", BoardIndicators.band(view))));
    return legend;
  }

  private Table values(List<Map.Entry<String, SiteUse>> rows) {
    Function<SiteUse, Cell> cell = use -> use.cell(words, band, use.text(words, band));
    return Table.of(words.say("capacity.chart"), rows)
        .text(words.say("report.column.district"), row -> view.districtName(row.getKey()))
        .number(
            words.say("report.column.people"),
            words,
            NumberStyle.COUNT,
            row -> row.getValue().people())
        .number(
            words.say("companion.capacity"),
            words,
            NumberStyle.COUNT,
            row -> row.getValue().seats())
        .add(
            new Table.Column(view.title(view.audit().baseline()), "", true),
            row -> earlier(row).map(cell))
        .add(
            new Table.Column(view.markedTitle(view.audited()), "", true),
            row -> Optional.of(cell.apply(row.getValue())))
        .build();
  }
}
