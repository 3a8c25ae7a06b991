package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the column that names the zones of a map. */
final class ZoneIds {
  private static final List<String> USUAL =
      List.of(
          ".*(school|schnam|zone|district|dist|ward).*nam.*|schnam|name(lsad)?\\d*|label",
          PlanSource.ELECTORAL + "|" + PlanSource.GENERAL + "|ncessch",
          ".*name.*|folder",
          ".*id\\d*");

  private ZoneIds() {}

  /** The map, once for each column that could name its zones, the likeliest first; then by row. */
  static List<PlanSource> candidates(Dataset zones) {
    int most =
        zones.columns().stream()
            .filter(column -> !column.isRowNumber())
            .mapToInt(column -> column.labels().size())
            .max()
            .orElse(0);
    Stream<ColumnProfile> byRow =
        zones.rows() > 1 ? Stream.of(ColumnProfile.rowNumbers(zones.table())) : Stream.of();
    return Stream.concat(zones.columns().stream(), byRow)
        .filter(column -> column.labels().size() > 1 && !column.is("shape.*|description"))
        .sorted(
            Comparator.comparing(ZoneIds::isAttribute)
                .thenComparing(column -> column.parts().isEmpty())
                .thenComparing(ColumnProfile::isRowNumber)
                .thenComparing(column -> 4 * column.labels().size() < most)
                // The Census Bureau marks ground in no district by its code, but still names it.
                .thenComparing(column -> column.cells().noneMatch(cell -> cell.matches("Z{2,}")))
                .thenComparingLong(ZoneIds::rank)
                .thenComparing(ColumnProfile::isNumeric))
        .map(column -> new PlanSource(column, zones, true, column.labels()))
        .toList();
  }

  private static long rank(ColumnProfile column) {
    return USUAL.stream().takeWhile(pattern -> !column.is(pattern)).count();
  }

  /**
   * Whether the column describes zones and does not name them. Rows with one id merge, so a column
   * that repeats, such as the incumbent's party, must be named like an id to be taken for one.
   */
  static boolean isAttribute(ColumnProfile column) {
    long filled = column.cells().filter(column.labels()::contains).count();
    boolean repeats = 4L * column.labels().size() <= 3 * filled;
    boolean named =
        rank(column) < USUAL.size() && !column.is(".*(party|incumbent|type|level|status|class).*");
    return column.isMeasurement() || (repeats && !named);
  }

  /** The other columns that might name the zones, and that would give other districts. */
  static List<String> rivals(PlanSource chosen) {
    return candidates(chosen.origin()).stream()
        .map(PlanSource::column)
        .filter(
            column -> !column.parts().isEmpty() && !column.isRowNumber() && !column.isMeasurement())
        .filter(column -> column.labels().size() != chosen.labels().size())
        .filter(column -> !isAttribute(column) || chosen.column().parts().isEmpty())
        .map(column -> column.name() + " (" + column.labels().size() + " values)")
        .toList();
  }
}
