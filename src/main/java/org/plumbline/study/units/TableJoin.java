package org.plumbline.study.units;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.format.table.DataTable;
import org.plumbline.model.Message;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.AlignedColumn;
import org.plumbline.study.rows.Formula;
import org.plumbline.study.rows.IdColumns;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.JoinedRows;
import org.plumbline.study.rows.RowMatching;

/** Lines up one table of {@code units.join} with the units, by id. */
final class TableJoin {
  /**
   * A table with more spare rows than this, and than this share of the units, is of a wider area.
   */
  private static final int FEW_ROWS = 3;

  private static final double FEW_SHARE = 0.1;

  /** What is added to the id of a unit that was split: "A" in 14A, "-2" in 14-2. */
  private static final Pattern SUFFIX =
      Pattern.compile("(?:(?<=\\d)\\p{L}|[-_./ ]\\p{Alnum}{1,2})$");

  private final Diagnostics diagnostics;
  private final StudyKey unitsKey;
  private final StudyKey join;
  private final UnitRows units;
  private final DataTable table;

  TableJoin(ReadContext reading, StudyKey join, UnitRows units) {
    diagnostics = reading.diagnostics();
    unitsKey = reading.root().at("units");
    this.join = join;
    this.units = units;
    table = reading.files().section(join);
  }

  JoinedRows joined() {
    AlignedColumn ids =
        IdColumns.unitIds(table, join.at("id"), units, unitsKey.at("id"))
            .orElseGet(() -> JoinedRows.of(table).ids(join));
    RowMatching matching = new RowMatching(units, ids, table.rows(), diagnostics);
    if (!matching.unmatchedUnits().isEmpty()) {
      // With units left over too, spare rows suggest ids that were meant to match.
      matching.warnOfSpareRows();
    } else {
      reportSpareRows(ids, matching.spareRows().keySet());
    }
    return units.rows().join(table, matching.rowOfUnit(), table.columnNames());
  }

  /** Names the spare rows that hold counts and seem to be of this place, and counts the others. */
  private void reportSpareRows(AlignedColumn ids, Set<Integer> unknown) {
    List<Integer> spare =
        IntStream.range(0, table.rows())
            .filter(row -> unknown.contains(row) || ids.text(row).isEmpty())
            .boxed()
            .toList();
    if (spare.isEmpty()) {
      return;
    }
    List<double[]> people = amounts(AmountKeys.people(unitsKey));
    List<double[]> amounts = amounts(AmountKeys.all(unitsKey));
    List<Integer> filled = spare.stream().filter(row -> sum(amounts, row) > 0).toList();
    boolean few = filled.size() <= Math.max(FEW_ROWS, FEW_SHARE * units.count());
    List<Integer> lost =
        filled.stream().filter(row -> few || extendsUnitId(ids.text(row))).toList();
    if (!lost.isEmpty()) {
      Message names =
          QuotedNames.listed(
              lost.stream()
                  .map(row -> ids.text(row).isEmpty() ? table.place(row) : ids.text(row))
                  .toList());
      double total = lost.stream().mapToDouble(row -> sum(people, row)).sum();
      diagnostics.warn(
          "unmatched-rows",
          table.name(),
          lost.size(),
          total > 0
              ? Message.of("study.list.with-people", names, diagnostics.people(total))
              : names);
    }
    diagnostics.countUnusedRows(table.name(), spare.size());
  }

  private boolean extendsUnitId(String id) {
    return units.index().peek(SUFFIX.matcher(id).replaceFirst("")) != IdIndex.NONE;
  }

  /** Every row's value of each of these amounts that this table alone can give. */
  private List<double[]> amounts(List<StudyKey> keys) {
    JoinedRows rows = JoinedRows.of(table);
    int[] all = IntStream.range(0, table.rows()).toArray();
    // Problems with amounts are reported when the units' own rows are read.
    Diagnostics discarded = new Diagnostics();
    return keys.stream()
        .flatMap(key -> discarded.attempt(() -> new Formula(key, rows, discarded)).stream())
        .map(formula -> formula.values(all, Collections.nCopies(all.length, ""), discarded))
        .toList();
  }

  private static double sum(List<double[]> amounts, int row) {
    return amounts.stream().mapToDouble(amount -> amount[row]).sum();
  }
}
