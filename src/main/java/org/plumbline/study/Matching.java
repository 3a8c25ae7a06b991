package org.plumbline.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which row of a table belongs to each unit, where a unit may have only one. */
final class Matching {
  private final UnitRows units;
  private final String file;
  private final Diagnostics diagnostics;
  private final int[] rowOfUnit;
  private final List<String> strangers = new ArrayList<>();

  Matching(UnitRows units, Field ids, int rows, Diagnostics diagnostics) {
    this.units = units;
    this.file = ids.file();
    this.diagnostics = diagnostics;
    rowOfUnit = new int[units.count()];
    Arrays.fill(rowOfUnit, Field.NO_ROW);
    Set<String> present = new HashSet<>(ids.texts());
    List<String> repeated = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      String id = ids.text(row);
      int unit = units.index().peek(id);
      boolean yields =
          unit != IdIndex.NONE
              && !units.ids().get(unit).equals(id)
              && present.contains(units.ids().get(unit));
      if (yields || (!id.isEmpty() && !units.index().knows(id))) {
        strangers.add(id);
      } else if (unit != IdIndex.NONE && rowOfUnit[unit] != Field.NO_ROW) {
        repeated.add(ids.describe(row));
      } else if (unit != IdIndex.NONE) {
        rowOfUnit[units.index().find(id)] = row;
      }
    }
    units.index().report(ids.file(), diagnostics);
    int matched = units.count() - unmatchedUnits().size();
    if (matched == 0 || (2 * matched < units.count() && matched < strangers.size())) {
      throw IdIndex.mismatch(
          ids.file(),
          strangers.isEmpty() ? ids.texts() : strangers,
          units.file(),
          unmatchedUnits());
    }
    if (!repeated.isEmpty()) {
      diagnostics.problem(
          "%s: duplicate ids: %s. Keep one row for each unit.", ids.place(), Names.some(repeated));
    }
  }

  /** Each unit's row, or {@link Field#NO_ROW}. */
  int[] rowOfUnit() {
    return rowOfUnit;
  }

  /** Warns of the table's ids that are no unit's, if it has any. */
  void warnOfStrangers() {
    if (!strangers.isEmpty()) {
      diagnostics.warn("unmatched-rows", file, strangers.size(), Names.listed(strangers));
    }
  }

  List<String> unmatchedUnits() {
    return units.ids(unit -> rowOfUnit[unit] == Field.NO_ROW);
  }
}
