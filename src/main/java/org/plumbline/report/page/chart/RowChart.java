package org.plumbline.report.page.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.report.html.Labels;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;

/** Labelled rows of bars and dots on one horizontal scale, under a histogram if there is one. */
public final class RowChart {
  private static final int ROW_HEIGHT = 42;
  private static final int LABEL_BASELINE = 13;
  private static final int TRACK = 25;
  private static final int TICKS_HEIGHT = 20;
  private static final int HISTOGRAM_HEIGHT = 72;
  private static final double DOT_RADIUS = 5.5;

  /** A phone has room for about this many characters in a row's label and value together. */
  private static final int ROW_CHARACTERS = 48;

  private static final int SHORTEST_LABEL = 14;

  /** How many more there is room for where the style sheet shows the roomy label. */
  private static final int ROOMY_EXTRA = 28;

  record Bar(String look, double from, double to, boolean thin) {}

  record Dot(String look, double value) {}

  record Bin(double from, double to, double share) {}

  /** One row, to which bars and then dots are added. */
  public static final class Row {
    final String label;
    final String value;
    final List<Bar> bars = new ArrayList<>();
    final List<Dot> dots = new ArrayList<>();

    private Row(String label, String value) {
      this.label = label;
      this.value = value;
    }

    public Row bar(String look, double from, double to) {
      bars.add(new Bar(look, from, to, false));
      return this;
    }

    public Row whisker(String look, double from, double to) {
      bars.add(new Bar(look, from, to, true));
      return this;
    }

    public Row dot(String look, double at) {
      dots.add(new Dot(look, at));
      return this;
    }
  }

  private final Axis axis;
  private final List<Row> rows = new ArrayList<>();
  private final List<Bin> bins = new ArrayList<>();
  private final List<Double> rules = new ArrayList<>();

  public RowChart(Axis axis) {
    this.axis = axis;
  }

  /** Adds a row with its name at the left and its figure, in words, at the right. */
  public Row row(String label, String value) {
    Row row = new Row(label, value);
    rows.add(row);
    return row;
  }

  public void bin(double from, double to, double share) {
    bins.add(new Bin(from, to, share));
  }

  /** Marks a threshold in every row. */
  public void rule(double at) {
    rules.add(at);
  }

  /** The chart, with a column of its table for each mark in the legend. */
  public Figure figure(String title, String guide, List<Figure.Key> legend) {
    return new Figure(
        title, guide, legend, markup(title), new RowValues(axis, legend).tables(title, rows, bins));
  }

  /** The chart, under the title of a table that says more than the marks alone would. */
  public Figure figure(String guide, List<Figure.Key> legend, Table table) {
    return new Figure(table.caption(), guide, legend, markup(table.caption()), List.of(table));
  }

  private String markup(String title) {
    int top = bins.isEmpty() ? 0 : HISTOGRAM_HEIGHT + 6;
    int bottom = top + rows.size() * ROW_HEIGHT;
    Svg svg = new Svg(bottom + TICKS_HEIGHT);
    for (double tick : axis.ticks()) {
      svg.line("grid", axis.place(tick), 0, axis.place(tick), bottom);
    }
    axis.writeTicks(svg, bottom + TICKS_HEIGHT - 5);
    drawHistogram(svg);
    for (int index = 0; index < rows.size(); index++) {
      draw(svg, rows.get(index), top + index * ROW_HEIGHT);
    }
    String spoken =
        rows.stream().map(row -> row.label + ": " + row.value).collect(Collectors.joining("; "));
    return svg.markup("rows", title + ". " + spoken);
  }

  private void drawHistogram(Svg svg) {
    double tallest = bins.stream().mapToDouble(Bin::share).max().orElse(0);
    for (Bin bin : bins) {
      if (bin.share() > 0) {
        double top = HISTOGRAM_HEIGHT - Math.max(1.5, HISTOGRAM_HEIGHT * bin.share() / tallest);
        svg.box("bin", axis.place(bin.from()), axis.place(bin.to()), top, HISTOGRAM_HEIGHT);
      }
    }
  }

  private void draw(Svg svg, Row row, int top) {
    int room = Math.max(SHORTEST_LABEL, ROW_CHARACTERS - row.value.length());
    String cut = Labels.shorten(row.label, room);
    if (cut.equals(row.label)) {
      svg.text("label", 0, top + LABEL_BASELINE, cut);
    } else {
      svg.text("label cramped", 0, top + LABEL_BASELINE, cut);
      svg.text(
          "label roomy", 0, top + LABEL_BASELINE, Labels.shorten(row.label, room + ROOMY_EXTRA));
    }
    svg.text("value end", 1, top + LABEL_BASELINE, row.value);
    double y = top + TRACK;
    svg.line("grid", 0, y, 1, y);
    for (Bar bar : row.bars) {
      double half = bar.thin() ? 1.5 : 7;
      svg.box(bar.look(), axis.place(bar.from()), axis.place(bar.to()), y - half, y + half);
    }
    for (double rule : rules) {
      svg.line("rule", axis.place(rule), y - 10, axis.place(rule), y + 10);
    }
    row.dots.forEach(dot -> svg.dot(dot.look(), axis.place(dot.value()), y, DOT_RADIUS));
  }
}
