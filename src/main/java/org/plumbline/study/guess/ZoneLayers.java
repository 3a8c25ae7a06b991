package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.List;

/**
 * Splits a map that holds several sets of zones over the same ground, such as one for each grade.
 */
final class ZoneLayers {
  private static final int MOST_LAYERS = 20;

  private ZoneLayers() {}

  /**
   * A dataset for each value of the column that separates the overlapping zones; else the map
   * itself.
   */
  static List<Dataset> split(Dataset zones) {
    List<List<Integer>> stacks = Shapes.rowsAt(Shapes.points(zones), zones);
    long overlapping = stacks.stream().filter(rows -> rows.size() > 1).count();
    if (2 * overlapping < zones.rows()) {
      return List.of(zones);
    }
    return zones.columns().stream()
        .filter(column -> !column.isMeasurement() && column.labels().size() > 1)
        .filter(column -> column.labels().size() <= Math.min(MOST_LAYERS, (zones.rows() + 1) / 2))
        .filter(column -> 4 * stillOverlapping(stacks, column) < overlapping)
        .min(
            Comparator.comparingLong((ColumnProfile column) -> stillOverlapping(stacks, column))
                .thenComparing(column -> column.labels().size()))
        .map(column -> column.labels().stream().map(value -> zones.only(column, value)).toList())
        .orElse(List.of(zones));
  }

  private static long stillOverlapping(List<List<Integer>> stacks, ColumnProfile column) {
    return stacks.stream()
        .filter(rows -> rows.stream().map(column::cell).distinct().count() < rows.size())
        .count();
  }
}
