package org.plumbline.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Which units share a border, and how long it is. Symmetric, with each unit's list ascending. */
public final class Neighbours {
  /** Two neighbours. {@code metres} is zero for a link that no measured border lies behind. */
  public record Border(int first, int second, double metres) {}

  private final int[] start;
  private final int[] neighbour;
  private final double[] metres;

  /** Drops links from a unit to itself. A pair given twice keeps its longer border. */
  public Neighbours(int units, List<Border> borders) {
    List<Border> arcs = new ArrayList<>(2 * borders.size());
    for (Border border : borders) {
      if (border.first() != border.second()) {
        arcs.add(border);
        arcs.add(
            new Border(
                /* first= */ border.second(), /* second= */ border.first(), border.metres()));
      }
    }
    arcs.sort(
        Comparator.comparingInt(Border::first)
            .thenComparingInt(Border::second)
            .thenComparingDouble(arc -> -arc.metres()));
    start = new int[units + 1];
    neighbour = new int[arcs.size()];
    metres = new double[arcs.size()];
    int kept = 0;
    for (Border arc : arcs) {
      boolean repeated = start[arc.first() + 1] > 0 && neighbour[kept - 1] == arc.second();
      if (!repeated) {
        neighbour[kept] = arc.second();
        metres[kept++] = arc.metres();
        start[arc.first() + 1]++;
      }
    }
    Arrays.parallelPrefix(start, Integer::sum);
  }

  public int units() {
    return start.length - 1;
  }

  /** The number of neighbouring pairs. */
  public int pairs() {
    return start[units()] / 2;
  }

  public int degree(int unit) {
    return start[unit + 1] - start[unit];
  }

  /** The unit's {@code i}-th neighbour, for {@code i} below its degree. */
  public int neighbour(int unit, int i) {
    return neighbour[start[unit] + i];
  }

  /** The length of the border with the unit's {@code i}-th neighbour. */
  public double borderMetres(int unit, int i) {
    return metres[start[unit] + i];
  }

  /**
   * The connected parts of the plan's districts, each with its lowest unit first, in that order.
   */
  public List<int[]> pieces(Assignment plan) {
    List<int[]> pieces = new ArrayList<>();
    boolean[] seen = new boolean[plan.units()];
    int[] found = new int[plan.units()];
    for (int first = 0; first < seen.length; first++) {
      if (seen[first] || !plan.places(first)) {
        continue;
      }
      seen[first] = true;
      found[0] = first;
      int size = 1;
      for (int visited = 0; visited < size; visited++) {
        for (int i = 0; i < degree(found[visited]); i++) {
          int next = neighbour(found[visited], i);
          if (!seen[next] && plan.district(next) == plan.district(first)) {
            seen[next] = true;
            found[size++] = next;
          }
        }
      }
      pieces.add(Arrays.copyOf(found, size));
    }
    return pieces;
  }

  /** How many pieces each of so many districts is in. */
  public int[] countPieces(Assignment plan, int districts) {
    int[] counts = new int[districts];
    pieces(plan).forEach(piece -> counts[plan.district(piece[0])]++);
    return counts;
  }

  /** The pairs that the plan puts in different districts. An unassigned unit is in no such pair. */
  public int cutEdges(Assignment plan) {
    int cut = 0;
    for (int unit = 0; unit < plan.units(); unit++) {
      for (int i = 0; plan.places(unit) && i < degree(unit); i++) {
        // Each pair is counted from the side of its lower district.
        if (plan.district(neighbour(unit, i)) > plan.district(unit)) {
          cut++;
        }
      }
    }
    return cut;
  }
}
