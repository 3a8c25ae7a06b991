package org.plumbline.study.rows;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.format.table.CellText;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.StudyKey;

/** Applies a {@code where}: keeps the rows in which each named column has a wanted value. */
public final class RowFilter {
  private RowFilter() {}

  /** The rows that meet every condition under {@code where}; all of them if it is not given. */
  public static JoinedRows apply(JoinedRows rows, StudyKey where) {
    return rows.keep(matching(rows, where, where.members()));
  }

  /** Which rows meet these conditions of {@code where}. A value that no row has is an error. */
  public static IntPredicate matching(JoinedRows rows, StudyKey where, List<StudyKey> conditions) {
    BitSet kept = new BitSet();
    kept.set(0, rows.count());
    for (StudyKey condition : conditions) {
      AlignedColumn column = rows.field(condition.name(), condition);
      Set<String> wanted =
          wanted(
              condition, column.file(), kept.stream().mapToObj(column::text).distinct().toList());
      IntStream.range(0, rows.count())
          .filter(row -> !wanted.contains(column.text(row)))
          .forEach(kept::clear);
    }
    if (kept.isEmpty() && !conditions.isEmpty()) {
      throw where.fault("keeps no row. Give at least one value.");
    }
    return kept::get;
  }

  private static Set<String> wanted(StudyKey condition, String file, List<String> present) {
    Set<String> wanted = new HashSet<>();
    for (String value : condition.isGiven() ? condition.texts() : List.of("")) {
      List<String> spellings = spellings(value, present);
      if (spellings.isEmpty()) {
        throw condition.fault(
            "no row of %s has \"%s\" there.%s It has %s.",
            file, value, QuotedNames.suggestion(value, present), QuotedNames.some(present));
      }
      wanted.addAll(spellings);
    }
    return wanted;
  }

  /** The value in any case or spacing; failing that, as a spreadsheet may have damaged it. */
  private static List<String> spellings(String value, List<String> present) {
    List<String> same =
        present.stream().filter(each -> CellText.fold(each).equals(CellText.fold(value))).toList();
    return same.isEmpty()
        ? present.stream()
            .filter(each -> IdIndex.normalized(each).equals(IdIndex.normalized(value)))
            .toList()
        : same;
  }
}
