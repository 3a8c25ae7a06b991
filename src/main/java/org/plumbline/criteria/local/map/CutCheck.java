package org.plumbline.criteria.local.map;

import org.plumbline.criteria.local.definition.Patch;
import org.plumbline.criteria.local.definition.Terrain;

/** Says whether a connected patch stays connected without one of its cells. */
final class CutCheck {
  private final Terrain terrain;
  private final Patch patch;
  private final int[] queue;
  private final long[] seenAt;
  private final long[] wantedAt;
  private long checks;

  CutCheck(Terrain terrain, Patch patch) {
    this.terrain = terrain;
    this.patch = patch;
    queue = new int[terrain.cells()];
    seenAt = new long[terrain.cells()];
    wantedAt = new long[terrain.cells()];
  }

  /** True only if a walk over at most {@code limit} members joins all the cell's neighbours. */
  boolean canSpare(int cell, int limit) {
    int missing = patch.neighboursInside(cell) - 1;
    if (missing <= 0) {
      return missing == 0;
    }
    checks++;
    for (int other : terrain.neighbours(cell)) {
      if (patch.contains(other)) {
        wantedAt[other] = checks;
        queue[0] = other;
      }
    }
    seenAt[cell] = checks;
    seenAt[queue[0]] = checks;
    int tail = 1;
    for (int head = 0; head < tail && head < limit; head++) {
      for (int other : terrain.neighbours(queue[head])) {
        if (patch.contains(other) && seenAt[other] != checks) {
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
