package org.plumbline.criteria.spatial;

import java.util.Arrays;

/** Which districts border on which, kept up to date as units move. */
final class DistrictLinks {
  private static final int HINTS = 128;

  /** Each district's neighbours, in no order, and how many pairs of units join it to each. */
  private final int[][] others;

  private final int[][] pairs;
  private final int[] degree;

  /** Where a neighbour was last found. Scanning the lists took most of the search's time. */
  private final int[] hints;

  DistrictLinks(int districts) {
    others = new int[districts][8];
    pairs = new int[districts][8];
    degree = new int[districts];
    hints = new int[districts * HINTS];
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
    int place = find(from, to);
    if (place == degree[from]) {
      append(from, to, count);
      return true;
    }
    pairs[from][place] += count;
    if (pairs[from][place] > 0) {
      return false;
    }
    int last = --degree[from];
    others[from][place] = others[from][last];
    pairs[from][place] = pairs[from][last];
    return true;
  }

  /** The neighbour's place in the district's list, or the list's end if it is not there. */
  private int find(int from, int to) {
    int hint = from * HINTS + to % HINTS;
    int place = hints[hint];
    if (place >= degree[from] || others[from][place] != to) {
      place = 0;
      while (place < degree[from] && others[from][place] != to) {
        place++;
      }
      hints[hint] = place;
    }
    return place;
  }

  private void append(int from, int to, int count) {
    if (degree[from] == others[from].length) {
      others[from] = Arrays.copyOf(others[from], 2 * degree[from]);
      pairs[from] = Arrays.copyOf(pairs[from], 2 * degree[from]);
    }
    others[from][degree[from]] = to;
    pairs[from][degree[from]++] = count;
  }
}
