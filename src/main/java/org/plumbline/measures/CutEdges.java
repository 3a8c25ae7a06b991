package org.plumbline.measures;

import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/** The pairs of neighbours that a plan puts in different districts. Fewer means tidier borders. */
public final class CutEdges {
  private CutEdges() {}

  /** A pair with an unassigned unit does not count. */
  public static int count(Neighbours neighbours, Assignment plan) {
    int cut = 0;
    for (int unit = 0; unit < plan.units(); unit++) {
      for (int i = 0; plan.places(unit) && i < neighbours.degree(unit); i++) {
        // Each pair is counted from the side of its lower district.
        if (plan.district(neighbours.neighbour(unit, i)) > plan.district(unit)) {
          cut++;
        }
      }
    }
    return cut;
  }
}
