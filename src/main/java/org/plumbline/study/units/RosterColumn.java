package org.plumbline.study.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.format.table.CellText;
import org.plumbline.study.rows.AlignedColumn;

/** A column of a roster whose values are counted. Values match in any case or spacing. */
final class RosterColumn {
  private final String prefix;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> values = new ArrayList<>();
  private final int[] codeOfRow;

  RosterColumn(AlignedColumn column) {
    prefix = CellText.fold(column.name()) + "=";
    Map<String, Integer> codeOfCell = new HashMap<>();
    codeOfRow =
        column.texts().stream()
            .mapToInt(cell -> codeOfCell.computeIfAbsent(cell, this::code))
            .toArray();
  }

  private int code(String cell) {
    int code = codes.computeIfAbsent(CellText.fold(cell), folded -> values.size());
    if (code == values.size()) {
      values.add(cell);
    }
    return code;
  }

  /** The rows of the value that is named as "value" or as "column=value", if any row has it. */
  Optional<IntPredicate> rowsNamed(String name) {
    String folded = CellText.fold(name);
    return Optional.ofNullable(
            codes.get(folded.startsWith(prefix) ? folded.substring(prefix.length()) : folded))
        .map(code -> row -> codeOfRow[row] == code);
  }

  /** The values that at least this many rows have. */
  List<String> valuesOfAtLeast(int least) {
    int[] rows = new int[values.size()];
    Arrays.stream(codeOfRow).forEach(code -> rows[code]++);
    return IntStream.range(0, rows.length)
        .filter(code -> rows[code] >= least && !values.get(code).isEmpty())
        .mapToObj(values::get)
        .toList();
  }
}
