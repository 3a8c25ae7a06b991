package org.plumbline.criteria.spatial;

import java.util.Arrays;

/** The adjacency of districts, updated incrementally as units move. */
final class DistrictLinks {
  private final PairCounts unitPairs = new PairCounts();

  /** Each district's neighbours, in no order. */
  private final int[][] others;

  private final int[] degree;

  DistrictLinks(int districts) {
    others = new int[districts][8];
    degree = new int[districts];
  }

  int degree(int district) {
    return degree[district];
  }

  /** The array is shared, and holds the neighbours in its first {@link #degree} places. */
  int[] neighbours(int district) {
    return others[district];
  }

  /** Adds pairs of units, or takes them away. True if that makes or ends the districts' border. */
  boolean add(int district, int other, int pairs) {
    int now = unitPairs.add(district, other, pairs);
    if (now == pairs) {
      append(district, other);
      append(other, district);
    } else if (now == 0) {
      remove(district, other);
      remove(other, district);
    }
    return now == pairs || now == 0;
  }

  private void append(int district, int other) {
    if (degree[district] == others[district].length) {
      others[district] = Arrays.copyOf(others[district], 2 * degree[district]);
    }
    others[district][degree[district]++] = other;
  }

  /** Searches from the end, where a border added by a trial move is. */
  private void remove(int district, int other) {
    int[] list = others[district];
    int last = --degree[district];
    int place = last;
    while (list[place] != other) {
      place--;
    }
    list[place] = list[last];
  }
}
