package org.plumbline.report.map.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/**
 * Cuts the units' shapes into arcs, and simplifies each arc once, by Douglas-Peucker, for both of
 * its sides, so that no sliver can open between them.
 *
 * <p>It does not assume a clean coverage. An arc deviates by a small share of the width of the
 * narrower unit beside it, so small units keep their shape beside large ones. Arcs are simplified
 * one by one: two that ran within that distance of each other may come to cross.
 */
final class TopologyBuilder {
  private static final double FINEST_SHARE_OF_WIDTH = 1.0 / 128;
  private static final double COARSEST_SHARE_OF_WIDTH = 1.0 / 8;

  /** Points between the ends of arcs, which cost about three bytes each. */
  private static final int POINT_BUDGET = 1_000_000;

  private final UnsharedEdgeCheck edgeCheck;
  private final double[] widths;
  private final List<Arc> arcs = new ArrayList<>();

  private TopologyBuilder(List<Geometry> shapes, MercatorGrid grid) {
    edgeCheck = new UnsharedEdgeCheck(shapes, grid);
    widths =
        shapes.stream().mapToDouble(shape -> widthDegrees(shape) / 360 / grid.cell()).toArray();
  }

  static Topology build(List<Geometry> shapes, MercatorGrid grid) {
    List<Ring> rings = new ArrayList<>();
    for (int unit = 0; unit < shapes.size(); unit++) {
      rings.addAll(Ring.of(unit, shapes.get(unit), grid));
    }
    TopologyBuilder builder = new TopologyBuilder(shapes, grid);
    SharedEdges.find(rings).forEach(builder::cut);
    return new Topology(builder.withinBudget());
  }

  /** 4 × area / perimeter: the side of a square, and about twice the width of a strip. */
  static double widthDegrees(Geometry shape) {
    return shape.getLength() > 0 ? 4 * shape.getArea() / shape.getLength() : 0;
  }

  private void cut(Ring ring) {
    int[] across = new int[ring.size()];
    Arrays.setAll(
        across,
        edge ->
            ring.sharedWith[edge] == Ring.UNSHARED
                ? edgeCheck.across(ring, edge, widths[ring.unit])
                : ring.sharedWith[edge]);
    int[] starts =
        IntStream.range(0, ring.size())
            .filter(
                edge -> {
                  int before = Math.floorMod(edge - 1, ring.size());
                  return across[edge] != across[before]
                      || ring.sharedWith[edge] != ring.sharedWith[before];
                })
            .toArray();
    if (starts.length == 0 && ring.size() > 0) {
      starts = new int[] {0};
    }
    for (int i = 0; i < starts.length; i++) {
      int end = i + 1 < starts.length ? starts[i + 1] : starts[0] + ring.size();
      add(ring, starts[i], end, across[starts[i]]);
    }
  }

  /** The lower of its two units contributes a shared arc. */
  private void add(Ring ring, int start, int end, int across) {
    boolean shared = ring.sharedWith[start] != Ring.UNSHARED;
    if (!shared || ring.unit < across) {
      long[] points = new long[end - start + 1];
      Arrays.setAll(points, i -> ring.points[(start + i) % ring.size()]);
      arcs.add(new Arc(ring.unit, across, shared, new Polyline(points)));
    }
  }

  private List<Arc> withinBudget() {
    for (double share = FINEST_SHARE_OF_WIDTH; ; share *= 2) {
      List<Arc> simplified = simplify(share);
      long points = simplified.stream().mapToLong(arc -> arc.line().size() - 2L).sum();
      if (points <= POINT_BUDGET || share >= COARSEST_SHARE_OF_WIDTH) {
        return simplified;
      }
    }
  }

  private List<Arc> simplify(double shareOfWidth) {
    List<Arc> simplified = new ArrayList<>(arcs.size());
    for (Arc arc : arcs) {
      double width =
          Math.min(
              widths[arc.unit()], widths[arc.across() == Arc.NO_UNIT ? arc.unit() : arc.across()]);
      Polyline line = arc.line().simplified(shareOfWidth * width);
      boolean vanished = line.size() < 2 || (line.size() == 2 && line.first().equals(line.last()));
      if (!vanished) {
        simplified.add(new Arc(arc.unit(), arc.across(), arc.shared(), line));
      }
    }
    return simplified;
  }
}
