package org.plumbline.criteria.spatial;

import java.util.Arrays;

/** Which districts border on which, kept up to date as units move. */
final class DistrictLinks {
  /** Each district's neighbours, in no order, and how many pairs of units join it to each. */
  private final int[][] others;

  private final int[][] pairs;
  private final int[] degree;

  DistrictLinks(int districts) {
    others = new int[districts][8];
    pairs = new int[districts][8];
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
  boolean add(int district, int other, int count) {
    addOneWay(other, district, count);
    return addOneWay(district, other, count);
  }

  private boolean addOneWay(int from, int to, int count) {
    int last = degree[from] - 1;
    for (int i = 0; i <= last; i++) {
      if (others[from][i] == to) {
        pairs[from][i] += count;
        if (pairs[from][i] > 0) {
          return false;
        }
        others[from][i] = others[from][last];
        pairs[from][i] = pairs[from][last];
        degree[from]--;
        return true;
      }
    }
    if (degree[from] == others[from].length) {
      others[from] = Arrays.copyOf(others[from], 2 * degree[from]);
      pairs[from] = Arrays.copyOf(pairs[from], 2 * degree[from]);
    }
    others[from][degree[from]] = to;
    pairs[from][degree[from]++] = count;
    return true;
  }
}
