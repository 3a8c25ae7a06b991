package org.plumbline.search;

import java.util.Arrays;

/** The moves that one step of the search makes, in order. One instance serves every step. */
public final class PendingMoves {
  private int[] entries = new int[48];
  private int size;

  public void add(int unit, int from, int to) {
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

  public int size() {
    return size;
  }

  public int unit(int move) {
    return entries[3 * move];
  }

  public int from(int move) {
    return entries[3 * move + 1];
  }

  public int to(int move) {
    return entries[3 * move + 2];
  }

  void applyTo(Objective objective) {
    for (int move = 0; move < size; move++) {
      objective.move(unit(move), from(move), to(move));
    }
  }

  void undoIn(Objective objective) {
    for (int move = size - 1; move >= 0; move--) {
      objective.move(unit(move), to(move), from(move));
    }
  }

  public boolean includes(int unit) {
    for (int move = 0; move < size; move++) {
      if (unit(move) == unit) {
        return true;
      }
    }
    return false;
  }
}
