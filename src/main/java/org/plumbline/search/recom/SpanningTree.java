package org.plumbline.search.recom;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;
import org.plumbline.search.FastRandom;
import org.plumbline.search.UnionFind;

/**
 * A random spanning tree over a set of units, which can be drawn again and again without
 * allocating.
 *
 * <p>Kruskal's algorithm takes the borders in a random order. That can give any spanning tree,
 * though not each with the same chance, in time near-linear in the set's borders. Removing one edge
 * parts a <em>branch</em> from the rest, so a tree over n units has n − 1 branches.
 *
 * <p>An instance holds an array as long as the whole map, so keep it. It serves one thread.
 */
public final class SpanningTree {
  private static final int OUTSIDE = -1;

  private final Neighbours neighbours;

  /** Each unit's node, which is its index in {@link #units}. */
  private final int[] nodeOf;

  private int[] units = {};

  /** Two nodes to a border, one in each half of the long. */
  private long[] borders = {};

  private int borderCount;
  private UnionFind components = new UnionFind(0);
  private int[] degree = {};

  /** The XOR of a node's tree neighbours, which is its parent once its children are peeled off. */
  private int[] parent = {};

  /** The top node of each branch, children before parents. */
  private int[] tops = {};

  public SpanningTree(Neighbours neighbours) {
    this.neighbours = neighbours;
    nodeOf = new int[neighbours.units()];
    Arrays.fill(nodeOf, OUTSIDE);
  }

  /** Sets the distinct units that the next trees span. */
  public void cover(int[] covered) {
    for (int unit : units) {
      nodeOf[unit] = OUTSIDE;
    }
    units = covered.clone();
    int ends = 0;
    for (int node = 0; node < units.length; node++) {
      nodeOf[units[node]] = node;
      ends += neighbours.degree(units[node]);
    }
    reserve(ends / 2);
    borderCount = 0;
    for (int node = 0; node < units.length; node++) {
      for (int i = 0, count = neighbours.degree(units[node]); i < count; i++) {
        int other = nodeOf[neighbours.neighbour(units[node], i)];
        if (other > node) {
          borders[borderCount++] = ((long) node << 32) | other;
        }
      }
    }
  }

  private void reserve(int mostBorders) {
    if (borders.length < mostBorders) {
      borders = new long[mostBorders];
    }
    if (degree.length < units.length) {
      components = new UnionFind(units.length);
      degree = new int[units.length];
      parent = new int[units.length];
      tops = new int[units.length];
    }
  }

  /**
   * Draws a new tree. False when the units are not connected: then there is no tree to ask about.
   */
  public boolean draw(SplittableRandom random) {
    components.reset(units.length);
    Arrays.fill(degree, 0, units.length, 0);
    Arrays.fill(parent, 0, units.length, 0);
    int missing = branches();
    for (int left = borderCount; left > 0 && missing > 0; left--) {
      int pick = FastRandom.below(left, random);
      long border = borders[pick];
      borders[pick] = borders[left - 1];
      borders[left - 1] = border;
      if (join((int) (border >>> 32), (int) border)) {
        missing--;
      }
    }
    if (missing == 0) {
      peelLeaves();
    }
    return missing == 0;
  }

  /** Adds the edge unless it closes a cycle. */
  private boolean join(int from, int to) {
    if (!components.union(from, to)) {
      return false;
    }
    degree[from]++;
    degree[to]++;
    parent[from] ^= to;
    parent[to] ^= from;
    return true;
  }

  /** Roots the tree at node 0, with no need for lists of children. */
  private void peelLeaves() {
    int peeled = 0;
    for (int start = 1; start < units.length; start++) {
      for (int leaf = start; leaf != 0 && degree[leaf] == 1; leaf = parent[leaf]) {
        tops[peeled++] = leaf;
        degree[leaf] = 0;
        degree[parent[leaf]]--;
        parent[parent[leaf]] ^= leaf;
      }
    }
  }

  /** Branches are numbered from 0 to one below this. */
  public int branches() {
    return Math.max(0, units.length - 1);
  }

  /**
   * Sums a figure over every branch at once.
   *
   * @param byUnit the figure for every unit of the map
   * @param byBranch receives the sums; it needs a place for each covered unit
   * @return the sum over all the covered units
   */
  public double sum(double[] byUnit, double[] byBranch) {
    // Branch b is the one whose top is node b + 1; the root's sum goes last.
    int branches = branches();
    for (int node = 0; node < units.length; node++) {
      byBranch[node == 0 ? branches : node - 1] = byUnit[units[node]];
    }
    for (int i = 0; i < branches; i++) {
      int above = parent[tops[i]];
      byBranch[above == 0 ? branches : above - 1] += byBranch[tops[i] - 1];
    }
    return units.length == 0 ? 0 : byBranch[branches];
  }

  /** The branch's units first and the rest second, each in the order in which they were covered. */
  public Cut cut(int branch) {
    boolean[] inside = new boolean[units.length];
    int size = 0;
    for (int i = branches() - 1; i >= 0; i--) {
      int node = tops[i];
      inside[node] = node == branch + 1 || inside[parent[node]];
      size += inside[node] ? 1 : 0;
    }
    int[] first = new int[size];
    int[] second = new int[units.length - size];
    for (int node = 0, taken = 0; node < units.length; node++) {
      if (inside[node]) {
        first[taken++] = units[node];
      } else {
        second[node - taken] = units[node];
      }
    }
    return new Cut(first, second);
  }
}
