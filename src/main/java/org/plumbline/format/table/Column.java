package org.plumbline.format.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * One column's cells. They share one buffer, since a Census table has tens of millions. Rows that
 * were passed over take no room, since a map's features may each use a few of thousands of columns.
 */
public final class Column {
  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final BitSet storedAsNumber = new BitSet();
  private final BitSet labels = new BitSet();
  private int[] ends = new int[4];

  /** The row of each cell; empty for as long as the i-th cell is in the i-th row. */
  private int[] rows = {};

  private int size;

  Column(String name) {
    this.name = CellText.tidy(name);
  }

  public String name() {
    return name;
  }

  /** The cell's tidied text; empty when it is blank. */
  public String cell(int row) {
    int at = find(row);
    return at < 0 ? "" : text.substring(at == 0 ? 0 : ends[at - 1], ends[at]);
  }

  /** Whether the file typed the cell as a number, so that its point is surely a decimal point. */
  public boolean isStoredAsNumber(int row) {
    int at = find(row);
    return at >= 0 && storedAsNumber.get(at);
  }

  public CellValue value(int row) {
    return new CellValue(cell(row), isStoredAsNumber(row), isLabel(row));
  }

  boolean isLabel(int row) {
    int at = labels.isEmpty() ? -1 : find(row);
    return at >= 0 && labels.get(at);
  }

  /** Rows come in ascending order. Those passed over are blank. */
  void set(int row, CellValue cell) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
    }
    if (rows.length == 0 && row != size) {
      rows = IntStream.range(0, ends.length).toArray();
    }
    if (rows.length > 0) {
      rows = rows.length < ends.length ? Arrays.copyOf(rows, ends.length) : rows;
      rows[size] = row;
    }
    storedAsNumber.set(size, cell.storedAsNumber());
    labels.set(size, cell.isLabel());
    ends[size++] = text.append(cell.text()).length();
  }

  /** A column of these rows alone. */
  Column select(int[] kept) {
    Column selected = new Column(name);
    for (int row = 0; row < kept.length; row++) {
      if (find(kept[row]) >= 0) {
        selected.set(row, value(kept[row]));
      }
    }
    return selected;
  }

  private int find(int row) {
    if (rows.length > 0) {
      return Arrays.binarySearch(rows, 0, size, row);
    }
    return row < size ? row : -1;
  }
}
