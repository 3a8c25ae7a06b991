package org.plumbline.report.page.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Plot.At;

/** Writes out the places drawn on a {@link Plot}. */
final class PlotValues {
  private record Mark(String look, At from, At to) {}

  private record Line(Optional<String> name, String across, String up) {}

  private final Axis across;
  private final String acrossTitle;
  private final Axis up;
  private final String upTitle;
  private final List<Mark> marks = new ArrayList<>();

  PlotValues(Axis across, String acrossTitle, Axis up, String upTitle) {
    this.across = across;
    this.acrossTitle = acrossTitle;
    this.up = up;
    this.upTitle = upTitle;
  }

  void add(String look, At from, At to) {
    marks.add(new Mark(look, from, to));
  }

  Table table(String title, List<Figure.Key> legend) {
    return Table.of(title, marks.stream().map(mark -> line(mark, legend)).distinct().toList())
        .add(
            new Table.Column(up.words().say("chart.values.name"), "", false),
            line -> line.name().map(Cell::of))
        .add(new Table.Column(acrossTitle, "", true), line -> Optional.of(Cell.of(line.across())))
        .add(new Table.Column(upTitle, "", true), line -> Optional.of(Cell.of(line.up())))
        .build();
  }

  private Line line(Mark mark, List<Figure.Key> legend) {
    return new Line(
        Legends.name(legend, mark.look()),
        across.text(mark.from().x(), mark.to().x()),
        up.text(mark.from().y(), mark.to().y()));
  }
}
