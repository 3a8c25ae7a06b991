package org.plumbline.synthetic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.model.Neighbours;

/** The connected parts of zones. */
final class Pieces {
  private Pieces() {}

  /** Labels each block with the first block of its piece. */
  static int[] label(Neighbours neighbours, int[] zoneOf) {
    int[] piece = new int[zoneOf.length];
    Arrays.fill(piece, -1);
    Deque<Integer> pending = new ArrayDeque<>();
    for (int first = 0; first < piece.length; first++) {
      if (piece[first] < 0) {
        piece[first] = first;
        pending.push(first);
      }
      while (!pending.isEmpty()) {
        int block = pending.pop();
        for (int i = 0; i < neighbours.degree(block); i++) {
          int next = neighbours.neighbour(block, i);
          if (piece[next] < 0 && zoneOf[next] == zoneOf[first]) {
            piece[next] = first;
            pending.push(next);
          }
        }
      }
    }
    return piece;
  }

  static long count(Neighbours neighbours, int[] zoneOf) {
    return Arrays.stream(label(neighbours, zoneOf)).distinct().count();
  }

  /** The label that most of the chosen blocks bear. */
  static int largest(int[] labels, IntPredicate chosen) {
    int[] sizes = new int[labels.length];
    IntStream.range(0, labels.length).filter(chosen).forEach(block -> sizes[labels[block]]++);
    return IntStream.range(0, sizes.length)
        .boxed()
        .max(Comparator.comparingInt(label -> sizes[label]))
        .orElseThrow();
  }

  /** Gives every block outside its zone's largest piece to a zone beside it. */
  static int[] absorbStrays(Neighbours neighbours, int[] rough) {
    int[] piece = label(neighbours, rough);
    int[] main = new int[Arrays.stream(rough).max().orElseThrow() + 1];
    Arrays.setAll(main, zone -> largest(piece, block -> rough[block] == zone));
    int[] zoneOf = new int[rough.length];
    Arrays.setAll(zoneOf, block -> piece[block] == main[rough[block]] ? rough[block] : -1);
    Deque<Integer> strays = new ArrayDeque<>();
    IntStream.range(0, zoneOf.length).filter(block -> zoneOf[block] < 0).forEach(strays::add);
    while (!strays.isEmpty()) {
      int block = strays.remove();
      zoneOf[block] =
          IntStream.range(0, neighbours.degree(block))
              .map(i -> zoneOf[neighbours.neighbour(block, i)])
              .max()
              .orElse(-1);
      if (zoneOf[block] < 0) {
        strays.add(block);
      }
    }
    return zoneOf;
  }
}
