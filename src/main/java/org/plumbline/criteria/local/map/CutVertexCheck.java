package org.plumbline.criteria.local.map;

import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/**
 * Tests by bounded breadth-first search whether a connected set stays connected without one of its
 * cells. A yes is always right; a no may only mean that the search reached its limit.
 */
final class CutVertexCheck {
  private final CellGraph graph;
  private final WorkingCandidate working;
  private final int[] queue;
  private final long[] seenAt;
  private final long[] wantedAt;
  private long checks;

  CutVertexCheck(CellGraph graph, WorkingCandidate working) {
    this.graph = graph;
    this.working = working;
    queue = new int[graph.cells()];
    seenAt = new long[graph.cells()];
    wantedAt = new long[graph.cells()];
  }

  /** True only if a search over at most {@code limit} members joins all the cell's neighbours. */
  boolean canRemove(int cell, int limit) {
    int missing = working.neighboursInside(cell) - 1;
    if (missing <= 0) {
      return missing == 0;
    }
    checks++;
    for (int other : graph.neighbours(cell)) {
      if (working.contains(other)) {
        wantedAt[other] = checks;
        queue[0] = other;
      }
    }
    seenAt[cell] = checks;
    seenAt[queue[0]] = checks;
    int tail = 1;
    for (int head = 0; head < tail && head < limit; head++) {
      for (int other : graph.neighbours(queue[head])) {
        if (working.contains(other) && seenAt[other] != checks) {
          if (wantedAt[other] == checks && --missing == 0) {
            return true;
          }
          seenAt[other] = checks;
          queue[tail++] = other;
        }
      }
    }
    return false;
  }
}
