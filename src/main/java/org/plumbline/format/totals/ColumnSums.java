package org.plumbline.format.totals;

import java.util.stream.IntStream;
import org.plumbline.format.table.NumberColumn;

/** Prefix sums of a column's positive numbers, over some rows in a given order. */
final class ColumnSums {
  /** A larger number is an id, and would make the sums inexact. */
  private static final double LARGEST = 1e12;

  private final double[] before;
  private final boolean whole;

  ColumnSums(NumberColumn numbers, int[] rows) {
    before = new double[rows.length + 1];
    boolean allWhole = true;
    for (int at = 0; at < rows.length; at++) {
      double number = numbers.at(rows[at]);
      double value = number > 0 && number < LARGEST ? number : 0;
      allWhole &= value == Math.rint(value);
      before[at + 1] = before[at] + value;
    }
    whole = allWhole;
  }

  private ColumnSums(double[] before, boolean whole) {
    this.before = before;
    this.whole = whole;
  }

  /** The same rows, last first. */
  ColumnSums reversed() {
    int size = before.length - 1;
    return new ColumnSums(
        IntStream.rangeClosed(0, size).mapToDouble(at -> sum(size - at, size)).toArray(), whole);
  }

  boolean isWhole() {
    return whole;
  }

  double value(int at) {
    return sum(at, at + 1);
  }

  double sum(int from, int to) {
    return before[to] - before[from];
  }

  /** How far a total may be from its parts' sum, since decimals are rounded when they are saved. */
  double tolerance(int at) {
    return Math.max(1e-6 * value(at), whole ? 0 : Math.min(1, value(at) / 1000));
  }

  /**
   * Whether the value at {@code at} is positive, and is the sum of those from {@code from} to it.
   */
  boolean isSum(int from, int at) {
    return value(at) > 0 && Math.abs(sum(from, at) - value(at)) <= tolerance(at);
  }

  /** The start of the shortest run just before {@code at} whose sum reaches its value; else 0. */
  int runStart(int at) {
    double wanted = value(at) - tolerance(at);
    int step = 1;
    while (step < at && sum(at - step, at) < wanted) {
      step *= 2;
    }
    int low = Math.max(0, at - step);
    int high = at - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (sum(middle, at) >= wanted) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
