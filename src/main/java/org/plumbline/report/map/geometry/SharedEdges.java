package org.plumbline.report.map.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds which unit shares each edge of each ring.
 *
 * <p>Edges with the same two ends are paired first. That leaves the outer boundary, and borders
 * whose two sides have different vertices. Those are snapped together where they lie within a few
 * cells, noded at each other's vertices, and paired again. Wider gaps and overlaps stay unshared.
 */
final class SharedEdges {
  private static final int SNAP_CELLS = 2;
  private static final double SPLIT_CELLS = 3;

  private record Ends(long from, long to) {
    /** The default would send every diagonal of the grid to one bucket. */
    @Override
    public int hashCode() {
      return Long.hashCode((from * 0x9E3779B97F4A7C15L + to) * 0xC2B2AE3D27D4EB4FL);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Ends that && from == that.from && to == that.to;
    }
  }

  private record Edge(Ring ring, int index) {}

  private final Map<GridPoint, List<GridPoint>> targetsByBlock = new HashMap<>();
  private final STRtree targets = new STRtree();
  private final Map<Long, Long> snappedTo = new HashMap<>();

  private SharedEdges() {}

  static List<Ring> find(List<Ring> rings) {
    pair(rings);
    SharedEdges sharedEdges = new SharedEdges();
    for (Ring ring : rings) {
      for (int edge = 0; edge < ring.size(); edge++) {
        if (ring.sharedWith[edge] == Ring.UNSHARED) {
          sharedEdges.snap(GridPoint.unpack(ring.points[edge]));
        }
      }
    }
    List<Ring> noded = rings.stream().map(sharedEdges::node).toList();
    pair(noded);
    return noded;
  }

  private static void pair(List<Ring> rings) {
    Map<Ends, Edge> waiting = new HashMap<>();
    for (Ring ring : rings) {
      for (int edge = 0; edge < ring.size(); edge++) {
        if (ring.sharedWith[edge] != Ring.UNSHARED) {
          continue;
        }
        Edge twin = waiting.remove(new Ends(ring.end(edge), ring.points[edge]));
        if (twin == null) {
          waiting.put(new Ends(ring.points[edge], ring.end(edge)), new Edge(ring, edge));
        } else {
          ring.sharedWith[edge] = twin.ring().unit;
          twin.ring().sharedWith[twin.index()] = ring.unit;
        }
      }
    }
  }

  /**
   * Snaps a vertex to an earlier one that is near, or else makes it a snap target for later ones.
   */
  private void snap(GridPoint vertex) {
    if (snappedTo.containsKey(vertex.pack())) {
      return;
    }
    GridPoint block =
        new GridPoint(Math.floorDiv(vertex.x(), SNAP_CELLS), Math.floorDiv(vertex.y(), SNAP_CELLS));
    for (int around = 0; around < 9; around++) {
      GridPoint near = new GridPoint(block.x() + around % 3 - 1, block.y() + around / 3 - 1);
      for (GridPoint target : targetsByBlock.getOrDefault(near, List.of())) {
        if (target.distance(vertex) <= SNAP_CELLS) {
          snappedTo.put(vertex.pack(), target.pack());
          return;
        }
      }
    }
    snappedTo.put(vertex.pack(), vertex.pack());
    targetsByBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(vertex);
    targets.insert(vertex.around(0), vertex);
  }

  private Ring node(Ring ring) {
    LongStream.Builder points = LongStream.builder();
    IntStream.Builder sharedWith = IntStream.builder();
    for (int edge = 0; edge < ring.size(); edge++) {
      long from = snapped(ring.points[edge]);
      points.add(from);
      sharedWith.add(ring.sharedWith[edge]);
      if (ring.sharedWith[edge] == Ring.UNSHARED) {
        for (GridPoint vertex :
            targetsAlong(GridPoint.unpack(from), GridPoint.unpack(snapped(ring.end(edge))))) {
          points.add(vertex.pack());
          sharedWith.add(Ring.UNSHARED);
        }
      }
    }
    return new Ring(ring.unit, points.build().toArray(), sharedWith.build().toArray())
        .withoutEmptyEdges();
  }

  private long snapped(long vertex) {
    return snappedTo.getOrDefault(vertex, vertex);
  }

  private List<GridPoint> targetsAlong(GridPoint from, GridPoint to) {
    LineSegment edge = new LineSegment(from.coordinate(), to.coordinate());
    Envelope reach = from.around(SPLIT_CELLS);
    reach.expandToInclude(to.around(SPLIT_CELLS));
    List<GridPoint> nodes = new ArrayList<>();
    targets.query(
        reach,
        item -> {
          Coordinate target = ((GridPoint) item).coordinate();
          double along = edge.projectionFactor(target);
          if (along > 0 && along < 1 && edge.distance(target) <= SPLIT_CELLS) {
            nodes.add((GridPoint) item);
          }
        });
    nodes.sort(Comparator.comparingDouble(vertex -> edge.projectionFactor(vertex.coordinate())));
    return nodes;
  }
}
