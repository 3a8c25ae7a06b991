package org.plumbline.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/** The connected parts of a plan's districts. */
public final class Pieces {
  private Pieces() {}

  /** Each piece's units, its lowest first. The pieces come in the order of those. */
  public static List<int[]> of(Neighbours neighbours, Assignment plan) {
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
        for (int i = 0; i < neighbours.degree(found[visited]); i++) {
          int next = neighbours.neighbour(found[visited], i);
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
}
