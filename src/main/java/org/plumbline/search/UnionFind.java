package org.plumbline.search;

import java.util.Arrays;

/**
 * Disjoint sets of the numbers from 0 (union-find, with path halving), reused without allocating.
 */
public final class UnionFind {
  /** An element's parent or, for a root, minus the size of its set. */
  private final int[] parent;

  public UnionFind(int capacity) {
    parent = new int[capacity];
    reset(capacity);
  }

  /** Puts each of the first so many elements in a set of its own. The others become undefined. */
  public void reset(int count) {
    Arrays.fill(parent, 0, count, -1);
  }

  /** The root of the element's set. */
  public int find(int element) {
    int at = element;
    while (parent[at] >= 0) {
      int above = parent[at];
      if (parent[above] < 0) {
        return above;
      }
      parent[at] = parent[above];
      at = parent[at];
    }
    return at;
  }

  /** Joins two elements' sets, the smaller under the larger. False if they were already one. */
  public boolean union(int first, int second) {
    int one = find(first);
    int other = find(second);
    return parent[one] <= parent[other] ? attach(other, one) : attach(one, other);
  }

  /** Joins the sets of two roots under {@code survivor}. False if they are the same root. */
  public boolean attach(int root, int survivor) {
    if (root == survivor) {
      return false;
    }
    parent[survivor] += parent[root];
    parent[root] = survivor;
    return true;
  }
}
