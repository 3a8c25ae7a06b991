package org.plumbline.report.page.chart;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.report.html.Labels;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.Words;

/** A square of cells, one for each ordered pair of names, each holding a few labelled tiles. */
public final class GridChart {
  private static final double NAMES_WIDTH = 0.22;
  private static final double GUTTER = 0.003;
  private static final int HEADER_HEIGHT = 22;
  private static final int CELL_HEIGHT = 40;

  /** A phone has room for about this many characters across the chart. */
  private static final int CHARACTERS = 50;

  /** A coloured label, and the sentence that a screen reader gets for it. */
  public record Tile(String look, String text, String spoken) {}

  private final List<String> names;
  private final double cellWidth;
  private final Svg svg;
  private final List<String> spoken = new ArrayList<>();

  public GridChart(List<String> names) {
    this.names = names;
    cellWidth = (1 - NAMES_WIDTH) / names.size();
    svg = new Svg(HEADER_HEIGHT + names.size() * CELL_HEIGHT);
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      svg.text(
          "tick middle",
          left(index) + cellWidth / 2,
          HEADER_HEIGHT - 8,
          Labels.shorten(name, (int) Math.ceil(CHARACTERS * cellWidth)));
      svg.text(
          "label",
          0,
          top(index) + CELL_HEIGHT / 2.0 + 4,
          Labels.shorten(name, (int) (CHARACTERS * NAMES_WIDTH)));
    }
  }

  /** Fills a cell, whose tiles share its height. The diagonal stays blank. */
  public void put(String row, String column, List<Tile> tiles) {
    double left = left(names.indexOf(column)) + GUTTER;
    double right = left + cellWidth - 2 * GUTTER;
    double top = top(names.indexOf(row)) + 1;
    if (!row.equals(column)) {
      svg.box("cell", left, right, top, top + CELL_HEIGHT - 2);
    }
    for (Tile tile : tiles) {
      double height = (CELL_HEIGHT - 2.0) / tiles.size();
      svg.box(tile.look(), left, right, top, top + height);
      svg.text("middle on-" + tile.look(), (left + right) / 2, top + height / 2 + 4.5, tile.text());
      spoken.add(tile.spoken());
      top += height;
    }
  }

  public Figure figure(Words words, String title, String guide, List<Figure.Key> legend) {
    List<String> lines = spoken.isEmpty() ? List.of(words.say("chart.values.none")) : spoken;
    Table values =
        Table.of(title, lines).text(words.say("chart.values.result"), line -> line).build();
    return new Figure(
        title, guide, legend, svg.markup("cells", title + ". " + guide), List.of(values));
  }

  private double left(int column) {
    return NAMES_WIDTH + column * cellWidth;
  }

  private static double top(int row) {
    return HEADER_HEIGHT + row * CELL_HEIGHT;
  }
}
