package org.plumbline.format;

import java.util.Arrays;
import java.util.BitSet;

/** One column's cells. They share one buffer, since a Census table has tens of millions. */
public final class Column {
  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final BitSet storedAsNumber = new BitSet();
  private int[] ends = new int[4];
  private int size;

  Column(String name) {
    this.name = Text.tidy(name);
  }

  public String name() {
    return name;
  }

  /** The cell's tidied text; empty when it is blank. */
  public String cell(int row) {
    return row < size ? text.substring(row == 0 ? 0 : ends[row - 1], ends[row]) : "";
  }

  /** Whether the file typed the cell as a number, so that its point is surely a decimal point. */
  boolean isStoredAsNumber(int row) {
    return storedAsNumber.get(row);
  }

  /** Rows come in ascending order. Those passed over are blank. */
  void set(int row, Cell cell) {
    if (row >= ends.length) {
      ends = Arrays.copyOf(ends, row + row / 2 + 1);
    }
    Arrays.fill(ends, Math.min(size, row), row, text.length());
    ends[row] = text.append(cell.text()).length();
    if (cell.storedAsNumber()) {
      storedAsNumber.set(row);
    }
    size = row + 1;
  }
}
