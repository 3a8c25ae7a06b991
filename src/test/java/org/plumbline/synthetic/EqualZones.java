package org.plumbline.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/** Makes zones connected and nearly equal in people, as election law asks. For small maps. */
final class EqualZones {
  private final Neighbours neighbours;
  private final double[] people;
  private final int[] zoneOf;
  private final int zones;

  private EqualZones(Neighbours neighbours, double[] people, int[] rough) {
    this.neighbours = neighbours;
    this.people = people;
    zoneOf = Strays.absorb(neighbours, rough);
    zones = Arrays.stream(rough).max().orElseThrow() + 1;
  }

  static int[] from(int[] rough, Neighbours neighbours, double[] people) {
    EqualZones plan = new EqualZones(neighbours, people, rough);
    boolean moved = true;
    while (moved) {
      moved = plan.evenOut();
    }
    return plan.zoneOf;
  }

  private record Move(int block, int to, double gain, long borders) {}

  /** Makes the tidiest move that brings two zones closer in size and breaks neither. */
  private boolean evenOut() {
    double[] sizes = Zoning.totals(zoneOf, zones, block -> people[block]);
    List<Move> moves = new ArrayList<>();
    for (int block = 0; block < zoneOf.length; block++) {
      int from = zoneOf[block];
      for (int to : zonesBeside(block).distinct().toArray()) {
        double gain = people[block] * (sizes[from] - sizes[to] - people[block]);
        long borders =
            zonesBeside(block).mapToLong(zone -> zone == from ? 1 : zone == to ? -1 : 0).sum();
        if (gain > 0) {
          moves.add(new Move(block, to, gain, borders));
        }
      }
    }
    moves.sort(Comparator.comparingLong(Move::borders).thenComparingDouble(move -> -move.gain()));
    for (Move move : moves) {
      int from = zoneOf[move.block()];
      zoneOf[move.block()] = move.to();
      if (neighbours.pieces(new Assignment(zoneOf)).size() == zones) {
        return true;
      }
      zoneOf[move.block()] = from;
    }
    return false;
  }

  private IntStream zonesBeside(int block) {
    return IntStream.range(0, neighbours.degree(block))
        .map(i -> zoneOf[neighbours.neighbour(block, i)]);
  }
}
