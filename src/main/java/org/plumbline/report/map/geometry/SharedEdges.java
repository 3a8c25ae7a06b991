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
 * <p>Edges with the same two ends pair at once. What is left is the coast, and borders that the two
 * sides drew with different vertices. Those are welded where they lie within a few cells, and given
 * each other's vertices, and then pair too. Wider gaps and overlaps stay loose.
 */
final class SharedEdges {
  private static final int WELD_CELLS = 2;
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

  private final Map<GridPoint, List<GridPoint>> anchorsByBlock = new HashMap<>();
  private final STRtree anchors = new STRtree();
  private final Map<Long, Long> welded = new HashMap<>();

  private SharedEdges() {}

  static List<Ring> sew(List<Ring> rings) {
    pair(rings);
    SharedEdges sharedEdges = new SharedEdges();
    for (Ring ring : rings) {
      for (int edge = 0; edge < ring.size(); edge++) {
        if (ring.facing[edge] == Ring.LOOSE) {
          sharedEdges.weld(GridPoint.unpack(ring.points[edge]));
        }
      }
    }
    List<Ring> mended = rings.stream().map(sharedEdges::mend).toList();
    pair(mended);
    return mended;
  }

  private static void pair(List<Ring> rings) {
    Map<Ends, Edge> waiting = new HashMap<>();
    for (Ring ring : rings) {
      for (int edge = 0; edge < ring.size(); edge++) {
        if (ring.facing[edge] != Ring.LOOSE) {
          continue;
        }
        Edge twin = waiting.remove(new Ends(ring.end(edge), ring.points[edge]));
        if (twin == null) {
          waiting.put(new Ends(ring.points[edge], ring.end(edge)), new Edge(ring, edge));
        } else {
          ring.facing[edge] = twin.ring().unit;
          twin.ring().facing[twin.index()] = ring.unit;
        }
      }
    }
  }

  /** Moves a vertex onto an earlier one that is near, or else makes it an anchor for later ones. */
  private void weld(GridPoint vertex) {
    if (welded.containsKey(vertex.pack())) {
      return;
    }
    GridPoint block =
        new GridPoint(Math.floorDiv(vertex.x(), WELD_CELLS), Math.floorDiv(vertex.y(), WELD_CELLS));
    for (int around = 0; around < 9; around++) {
      GridPoint near = new GridPoint(block.x() + around % 3 - 1, block.y() + around / 3 - 1);
      for (GridPoint anchor : anchorsByBlock.getOrDefault(near, List.of())) {
        if (anchor.distance(vertex) <= WELD_CELLS) {
          welded.put(vertex.pack(), anchor.pack());
          return;
        }
      }
    }
    welded.put(vertex.pack(), vertex.pack());
    anchorsByBlock.computeIfAbsent(block, key -> new ArrayList<>()).add(vertex);
    anchors.insert(vertex.around(0), vertex);
  }

  private Ring mend(Ring ring) {
    LongStream.Builder points = LongStream.builder();
    IntStream.Builder facing = IntStream.builder();
    for (int edge = 0; edge < ring.size(); edge++) {
      long from = moved(ring.points[edge]);
      points.add(from);
      facing.add(ring.facing[edge]);
      if (ring.facing[edge] == Ring.LOOSE) {
        for (GridPoint stop :
            anchorsAlong(GridPoint.unpack(from), GridPoint.unpack(moved(ring.end(edge))))) {
          points.add(stop.pack());
          facing.add(Ring.LOOSE);
        }
      }
    }
    return new Ring(ring.unit, points.build().toArray(), facing.build().toArray())
        .withoutEmptyEdges();
  }

  private long moved(long vertex) {
    return welded.getOrDefault(vertex, vertex);
  }

  private List<GridPoint> anchorsAlong(GridPoint from, GridPoint to) {
    LineSegment edge = new LineSegment(from.coordinate(), to.coordinate());
    Envelope reach = from.around(SPLIT_CELLS);
    reach.expandToInclude(to.around(SPLIT_CELLS));
    List<GridPoint> stops = new ArrayList<>();
    anchors.query(
        reach,
        item -> {
          Coordinate anchor = ((GridPoint) item).coordinate();
          double along = edge.projectionFactor(anchor);
          if (along > 0 && along < 1 && edge.distance(anchor) <= SPLIT_CELLS) {
            stops.add((GridPoint) item);
          }
        });
    stops.sort(Comparator.comparingDouble(stop -> edge.projectionFactor(stop.coordinate())));
    return stops;
  }
}
