package org.plumbline.search;

import java.util.Arrays;

/** The moves that one step of the search makes, in order. One instance serves every step. */
final class PendingMoves {
  private int[] entries = new int[48];
  private int size;

  void add(int unit, int from, int to) {
    if (3 * size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    entries[3 * size] = unit;
    entries[3 * size + 1] = from;
    entries[3 * size + 2] = to;
    size++;
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  int unit(int move) {
    return entries[3 * move];
  }

  int from(int move) {
    return entries[3 * move + 1];
  }

  int to(int move) {
    return entries[3 * move + 2];
  }

  boolean includes(int unit) {
    for (int move = 0; move < size; move++) {
      if (unit(move) == unit) {
        return true;
      }
    }
    return false;
  }
}
