package org.plumbline.criteria.local.map;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CellGraph;

/**
 * Finds the cells that are cheapest to reach from a set, by Dijkstra's method with costs on cells.
 */
final class CheapestCells {
  private static final int SOURCE = -1;

  private record QueueEntry(int cell, double cost) implements Comparable<QueueEntry> {
    @Override
    public int compareTo(QueueEntry other) {
      return Double.compare(cost, other.cost);
    }
  }

  private final CellGraph graph;
  private final PriorityQueue<QueueEntry> queue = new PriorityQueue<>();
  private final int[] reached;
  private final int[] cameFrom;
  private final long[] visitedAt;
  private long searches;

  CheapestCells(CellGraph graph) {
    this.graph = graph;
    reached = new int[graph.cells()];
    cameFrom = new int[graph.cells()];
    visitedAt = new long[graph.cells()];
  }

  /** The cells outside the sources that a path reaches within the budget, up to about a count. */
  int[] from(int[] sources, IntToDoubleFunction cost, double budget, int count) {
    searches++;
    queue.clear();
    for (int source : sources) {
      visitedAt[source] = searches;
      cameFrom[source] = SOURCE;
      queue.add(new QueueEntry(source, 0));
    }
    int found = 0;
    while (!queue.isEmpty() && found < count) {
      QueueEntry entry = queue.remove();
      for (int other : graph.neighbours(entry.cell())) {
        if (visitedAt[other] != searches) {
          // A cell costs the same from every side, so the first way to it is the cheapest.
          visitedAt[other] = searches;
          double total = entry.cost() + cost.applyAsDouble(other);
          if (total <= budget) {
            cameFrom[other] = entry.cell();
            reached[found++] = other;
            queue.add(new QueueEntry(other, total));
          }
        }
      }
    }
    return Arrays.copyOf(reached, found);
  }

  /** Whether these cells, in ascending order, are all in one piece. */
  boolean connects(int[] cells) {
    int[] first = {cells[0]};
    return from(first, cell -> Arrays.binarySearch(cells, cell) >= 0 ? 0 : 1, 0, cells.length)
            .length
        == cells.length - 1;
  }

  /** The path from a cell of the latest search back to a source. */
  IntStream pathFrom(int cell) {
    return IntStream.iterate(cell, step -> step != SOURCE, step -> cameFrom[step]);
  }
}
