package org.plumbline.format.json;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.ReaderNote;

/**
 * Notices a layer of polygons that is in its file several times over, as GDAL appends to a
 * sequence.
 */
final class RepeatedExport {
  /** GDAL rounds degrees to seven places. */
  private static final double ROUNDING = 1e-6;

  private RepeatedExport() {}

  /** Points are left alone, since a roster may truly hold the same one twice. */
  static void keepFirstCopy(DataTable table) {
    int rows = table.rows();
    int period =
        IntStream.rangeClosed(1, rows / 2)
            .filter(row -> areAlike(table, 0, row))
            .findFirst()
            .orElse(rows);
    if (period < rows
        && rows % period == 0
        && table.hasPolygons()
        && IntStream.range(period, rows).allMatch(row -> areAlike(table, row - period, row))) {
      table.truncate(period);
      table.add(ReaderNote.of("repeated-layer", table.name(), period));
    }
  }

  private static boolean areAlike(DataTable table, int one, int other) {
    Geometry shape = table.shape(one);
    return table.columns().stream().allMatch(column -> column.cell(one).equals(column.cell(other)))
        && shape.norm().equalsExact(table.shape(other).norm(), ROUNDING);
  }
}
