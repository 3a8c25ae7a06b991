package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Plot;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;

/** Draws each district's make-up against that of the whole. */
final class MixChart {
  /** With more districts than this, each gets a thin stripe instead of a named row. */
  private static final int MOST_NAMED = 16;

  private record Mix(String name, Map<String, Double> members) {
    double share(String group) {
      return members.getOrDefault(group, 0.0) / total();
    }

    /** Absent where the count is withheld. */
    OptionalDouble publishedShare(String group) {
      return members.containsKey(group) ? OptionalDouble.of(share(group)) : OptionalDouble.empty();
    }

    double total() {
      return members.values().stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  private final AuditView view;
  private final List<String> groups;
  private final Mix whole;

  private MixChart(AuditView view, Map<String, Double> overallShares) {
    this.view = view;
    groups = Series.GROUP.names(view.study());
    whole = new Mix(view.say("chart.mix.whole"), overallShares);
  }

  static Figure of(AuditView view, Map<String, Double> overallShares) {
    return new MixChart(view, overallShares).draw();
  }

  private Figure draw() {
    List<Mix> districts =
        view.audited().measures().byDistrict().stream()
            .map(district -> new Mix(view.districtName(district.id()), district.groups()))
            .filter(
                mix ->
                    groups.stream().anyMatch(group -> mix.members().getOrDefault(group, 0.0) > 0))
            .sorted(
                Comparator.comparingInt((Mix mix) -> groups.indexOf(largest(mix)))
                    .thenComparingDouble(mix -> -mix.share(largest(mix))))
            .toList();
    return districts.size() <= MOST_NAMED ? rows(districts) : stripes(districts);
  }

  private String largest(Mix mix) {
    return Collections.max(groups, Comparator.comparingDouble(mix::share));
  }

  private Figure rows(List<Mix> districts) {
    RowChart chart = new RowChart(Axis.shares(view.words()));
    for (Mix mix : Stream.concat(Stream.of(whole), districts.stream()).toList()) {
      String largest = largest(mix);
      RowChart.Row row =
          chart.row(
              mix.name(),
              view.say("chart.mix.largest", view.words().percent(mix.share(largest)), largest));
      double from = 0;
      for (String group : groups) {
        row.bar(look(group), from, from + mix.share(group));
        from += mix.share(group);
      }
    }
    return chart.figure(view.say("chart.mix.rows"), legend(), table(districts));
  }

  /** Paints the groups from the top of the stack down, each over the foot of the last. */
  private Figure stripes(List<Mix> districts) {
    double wholeWidth = districts.size() / 14.0;
    double start = 1.3 * wholeWidth;
    Plot plot =
        new Plot(
            Axis.unmarked(view.words(), start + districts.size()),
            view.say("chart.mix.across", districts.size()),
            Axis.shares(view.words()),
            view.say("chart.mix.up"));
    for (int top = groups.size(); top > 0; top--) {
      List<String> stacked = groups.subList(0, top);
      String look = look(groups.get(top - 1));
      plot.area(look, steps(List.of(whole), stacked, 0, wholeWidth));
      plot.area(look, steps(districts, stacked, start, 1));
    }
    plot.markAcross(0, whole.name());
    return plot.figure(view.say("chart.mix.stripes"), legend(), table(districts));
  }

  private Table table(List<Mix> districts) {
    Table.Builder<Mix> table =
        Table.of(
                view.say("chart.mix.title"),
                Stream.concat(Stream.of(whole), districts.stream()).toList())
            .text(view.say("report.column.district"), Mix::name);
    groups.forEach(
        group ->
            table.optional(
                group, view.words(), NumberStyle.PERCENT, mix -> mix.publishedShare(group)));
    return table.build(districts.size() <= MOST_NAMED ? Table.Use.READ : Table.Use.SORT_AND_SEARCH);
  }

  private static List<Plot.At> steps(
      List<Mix> mixes, List<String> stacked, double start, double width) {
    List<Plot.At> corners = new ArrayList<>();
    for (int place = 0; place < mixes.size(); place++) {
      double height = stacked.stream().mapToDouble(mixes.get(place)::share).sum();
      corners.add(new Plot.At(start + place * width, height));
      corners.add(new Plot.At(start + (place + 1) * width, height));
    }
    return corners;
  }

  private String look(String group) {
    return Series.GROUP.look(view.study(), group);
  }

  private List<Figure.Key> legend() {
    return Series.GROUP.legend(view.study(), "swatch");
  }
}
