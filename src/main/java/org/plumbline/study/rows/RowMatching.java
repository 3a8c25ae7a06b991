package org.plumbline.study.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.units.UnitRows;

/** Which row of a table belongs to each unit, where a unit may have only one. */
public final class RowMatching {
  private final UnitRows units;
  private final String file;
  private final Diagnostics diagnostics;
  private final int[] rowOfUnit;
  private final Map<Integer, String> spareRows = new LinkedHashMap<>();

  public RowMatching(UnitRows units, AlignedColumn ids, int rows, Diagnostics diagnostics) {
    this.units = units;
    this.file = ids.file();
    this.diagnostics = diagnostics;
    rowOfUnit = new int[units.count()];
    Arrays.fill(rowOfUnit, AlignedColumn.NO_ROW);
    Set<String> present = new HashSet<>(ids.texts());
    List<String> repeated = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      String id = ids.text(row);
      int unit = units.index().peek(id);
      boolean exactRowExists =
          unit != IdIndex.NONE
              && !units.ids().get(unit).equals(id)
              && present.contains(units.ids().get(unit));
      if (exactRowExists || (!id.isEmpty() && !units.index().knows(id))) {
        spareRows.put(row, id);
      } else if (unit != IdIndex.NONE && rowOfUnit[unit] != AlignedColumn.NO_ROW) {
        repeated.add(ids.describe(row));
      } else if (unit != IdIndex.NONE) {
        rowOfUnit[units.index().find(id)] = row;
      }
    }
    units.index().report(ids.file(), diagnostics);
    int matched = units.count() - unmatchedUnits().size();
    if (matched == 0 || (2 * matched < units.count() && matched < spareRows.size())) {
      throw IdIndex.mismatch(
          ids.file(),
          spareRows.isEmpty() ? ids.texts() : spareRows.values(),
          units.file(),
          unmatchedUnits());
    }
    if (!repeated.isEmpty()) {
      diagnostics.problem(
          "%s: duplicate ids: %s. Keep one row for each unit.",
          ids.place(), QuotedNames.some(repeated));
    }
  }

  /** Each unit's row, or {@link AlignedColumn#NO_ROW}. */
  public int[] rowOfUnit() {
    return rowOfUnit;
  }

  /** Warns of the table's ids that are no unit's, if it has any. */
  public void warnOfSpareRows() {
    if (!spareRows.isEmpty()) {
      diagnostics.warn(
          "unmatched-rows", file, spareRows.size(), QuotedNames.listed(spareRows.values()));
    }
  }

  /** The id of each row that is no unit's, by row. */
  public Map<Integer, String> spareRows() {
    return Collections.unmodifiableMap(spareRows);
  }

  public List<String> unmatchedUnits() {
    return units.ids(unit -> rowOfUnit[unit] == AlignedColumn.NO_ROW);
  }
}
