package org.plumbline.verify.recount;

import java.util.ArrayList;
import java.util.List;

/**
 * The exchanges that could be made in an assignment, with their costs. The assignment is optimal
 * when no cycle of them has a negative cost, which Bellman and Ford's method tells.
 */
public final class ExchangeGraph {
  private record Exchange(int from, int to, double cost) {}

  private final int vertices;
  private final List<Exchange> exchanges = new ArrayList<>();

  public ExchangeGraph(int vertices) {
    this.vertices = vertices;
  }

  public void add(int from, int to, double cost) {
    exchanges.add(new Exchange(from, to, cost));
  }

  /** Whether some cycle saves more than the margin for each of its exchanges. */
  public boolean hasSavingCycle(double margin) {
    double[] distance = new double[vertices];
    boolean shortened = true;
    for (int round = 0; shortened && round <= vertices; round++) {
      shortened = false;
      for (Exchange each : exchanges) {
        double through = distance[each.from] + each.cost + margin;
        if (through < distance[each.to]) {
          distance[each.to] = through;
          shortened = true;
        }
      }
    }
    return shortened;
  }
}
