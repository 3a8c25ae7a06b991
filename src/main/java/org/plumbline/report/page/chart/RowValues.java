package org.plumbline.report.page.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.RowChart.Bar;
import org.plumbline.report.page.chart.RowChart.Bin;
import org.plumbline.report.page.chart.RowChart.Dot;
import org.plumbline.report.page.chart.RowChart.Row;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

/** Writes out the marks of a {@link RowChart}, with a column for each mark in the legend. */
final class RowValues {
  private final Axis axis;
  private final Words words;
  private final List<Figure.Key> legend;

  RowValues(Axis axis, List<Figure.Key> legend) {
    this.axis = axis;
    this.legend = legend;
    words = axis.words();
  }

  List<Table> tables(String title, List<Row> rows, List<Bin> bins) {
    List<Table> tables = new ArrayList<>(List.of(ofRows(title, rows)));
    if (!bins.isEmpty()) {
      tables.add(
          Table.of(
                  words.say("chart.values.columns"),
                  bins.stream().filter(bin -> bin.share() > 0).toList())
              .text(words.say("chart.values.result"), this::extent)
              .number(words.say("chart.values.share"), words, NumberStyle.FINE_PERCENT, Bin::share)
              .build());
    }
    return tables;
  }

  /** A column of one whole number is centred on it. */
  private String extent(Bin bin) {
    return axis.style() == NumberStyle.COUNT
        ? axis.text(Math.ceil(bin.from()), Math.max(Math.ceil(bin.from()), Math.ceil(bin.to()) - 1))
        : axis.text(bin.from(), bin.to());
  }

  private Table ofRows(String title, List<Row> rows) {
    Table.Builder<Row> table =
        Table.of(title, rows).text(words.say("chart.values.name"), row -> row.label);
    if (rows.stream().anyMatch(row -> !isNamedByLegend(row))) {
      table.add(
          new Table.Column(words.say("chart.values.value"), "", true),
          row -> Optional.of(Cell.of(row.value)));
    }
    for (String column :
        rows.stream().flatMap(row -> marks(row).keySet().stream()).distinct().toList()) {
      table.add(
          new Table.Column(column, "", true),
          row -> Optional.ofNullable(marks(row).get(column)).map(Cell::of));
    }
    return table.build();
  }

  /** The ends of an unnamed mark need not be figures at all, so its row's own text stands in. */
  private boolean isNamedByLegend(Row row) {
    List<String> looks =
        Stream.concat(row.dots.stream().map(Dot::look), bars(row).map(Bar::look)).toList();
    return !looks.isEmpty()
        && looks.stream().allMatch(look -> Legends.name(legend, look).isPresent());
  }

  /** Each named mark's value: a dot's place, a bar's length, or a whisker's ends. */
  private Map<String, String> marks(Row row) {
    Map<String, String> marks = new LinkedHashMap<>();
    for (Dot dot : row.dots) {
      put(marks, dot.look(), axis.text(dot.value()));
    }
    for (Bar bar : bars(row).toList()) {
      put(
          marks,
          bar.look(),
          bar.thin() ? axis.text(bar.from(), bar.to()) : axis.text(bar.to() - bar.from()));
    }
    return marks;
  }

  /** Leaves out a whisker that only joins two dots. */
  private static Stream<Bar> bars(Row row) {
    return row.bars.stream()
        .filter(
            bar ->
                !(bar.thin()
                    && row.dots.size() > 1
                    && hasDot(row, bar.from())
                    && hasDot(row, bar.to())));
  }

  private void put(Map<String, String> marks, String look, String value) {
    Legends.name(legend, look)
        .ifPresent(
            name ->
                marks.merge(name, value, (first, second) -> words.list(List.of(first, second))));
  }

  private static boolean hasDot(Row row, double at) {
    return row.dots.stream().anyMatch(dot -> dot.value() == at);
  }
}
