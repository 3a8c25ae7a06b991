package org.plumbline.report.page.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.RowChart.Bar;
import org.plumbline.report.page.chart.RowChart.Bin;
import org.plumbline.report.page.chart.RowChart.Dot;
import org.plumbline.report.page.chart.RowChart.Row;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;

/** Writes out the marks of a {@link RowChart}, with a column for each kind of mark. */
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
    for (String column :
        rows.stream().flatMap(row -> marks(row).keySet().stream()).distinct().toList()) {
      table.add(
          new Table.Column(column, "", true),
          row -> Optional.ofNullable(marks(row).get(column)).map(Cell::of));
    }
    return table.build();
  }

  /** Each mark's value, under its name in the legend or else the name of its shape. */
  private Map<String, String> marks(Row row) {
    Map<String, String> marks = new LinkedHashMap<>();
    for (Dot dot : row.dots) {
      put(
          marks,
          Legends.name(legend, dot.look()).orElse(words.say("chart.values.dot")),
          axis.text(dot.value()));
    }
    for (Bar bar : row.bars) {
      if (!bar.thin()) {
        Optional<String> name = Legends.name(legend, bar.look());
        put(
            marks,
            name.orElse(words.say("chart.values.bar")),
            name.isPresent() || bar.from() == 0
                ? axis.text(bar.to() - bar.from())
                : axis.text(bar.from(), bar.to()));
      } else if (!hasDot(row, bar.from()) || !hasDot(row, bar.to())) {
        put(marks, words.say("chart.values.line"), axis.text(bar.from(), bar.to()));
      }
    }
    if (marks.isEmpty()) {
      marks.put(words.say("chart.values.result"), row.value);
    }
    return marks;
  }

  private void put(Map<String, String> marks, String name, String value) {
    marks.merge(name, value, (first, second) -> words.list(List.of(first, second)));
  }

  private static boolean hasDot(Row row, double at) {
    return row.dots.stream().anyMatch(dot -> dot.value() == at);
  }
}
