package org.plumbline.synthetic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/** Blocks that lie outside their zone's largest piece. */
final class Strays {
  private Strays() {}

  /** Gives each to a zone beside it, which leaves every zone connected. */
  static int[] absorb(Neighbours neighbours, int[] rough) {
    int[] zoneOf = rough.clone();
    List<int[]> pieces = new ArrayList<>(neighbours.pieces(new Assignment(rough)));
    pieces.sort(Comparator.comparingInt(piece -> -piece.length));
    Set<Integer> zonesSeen = new HashSet<>();
    Deque<Integer> strays = new ArrayDeque<>();
    for (int[] piece : pieces) {
      if (!zonesSeen.add(rough[piece[0]])) {
        Arrays.stream(piece).forEach(strays::add);
      }
    }
    strays.forEach(block -> zoneOf[block] = Assignment.UNASSIGNED);
    while (!strays.isEmpty()) {
      int block = strays.remove();
      zoneOf[block] =
          IntStream.range(0, neighbours.degree(block))
              .map(i -> zoneOf[neighbours.neighbour(block, i)])
              .max()
              .orElseThrow();
      if (zoneOf[block] == Assignment.UNASSIGNED) {
        strays.add(block);
      }
    }
    return zoneOf;
  }
}
