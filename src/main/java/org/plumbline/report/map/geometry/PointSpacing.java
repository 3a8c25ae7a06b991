package org.plumbline.report.map.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.plumbline.model.Neighbours;
import org.plumbline.report.map.geometry.MapGeometry.Disc;

/**
 * The distances from each point to its nearest neighbours, which size the dots: large where points
 * are sparse, and small where they are dense.
 */
final class PointSpacing {
  private static final int NEAREST = 6;
  private static final int SIZED_BY = 3;
  private static final double RADIUS_SHARE = 0.36;

  /** Limits the dot of an isolated point. */
  private static final double MOST_TIMES_MEDIAN = 2;

  private final List<GridPoint> points;
  private final int[][] nearest;

  PointSpacing(List<GridPoint> points) {
    this.points = points;
    STRtree index = new STRtree();
    for (int point = 0; point < points.size(); point++) {
      index.insert(points.get(point).around(0), point);
    }
    ItemDistance distance = (a, b) -> distanceBetween((Integer) a.getItem(), (Integer) b.getItem());
    nearest = new int[points.size()][];
    Arrays.setAll(
        nearest,
        point ->
            Arrays.stream(
                    index.nearestNeighbour(
                        points.get(point).around(0), point, distance, NEAREST + 1))
                .map(Integer.class::cast)
                .filter(other -> other != point)
                .sorted(Comparator.comparingDouble(other -> distanceBetween(point, other)))
                .mapToInt(Integer::intValue)
                .toArray());
  }

  /** Each point joined to its nearest few. */
  Neighbours nearest() {
    List<Neighbours.Border> links = new ArrayList<>();
    for (int point = 0; point < nearest.length; point++) {
      for (int other : nearest[point]) {
        links.add(new Neighbours.Border(point, other, 0));
      }
    }
    return new Neighbours(nearest.length, links);
  }

  /** The 98th percentile of the points' spacings. */
  double sparseSpacing() {
    double[] gaps = IntStream.range(0, points.size()).mapToDouble(this::gap).sorted().toArray();
    return gaps[(int) (0.98 * (gaps.length - 1))];
  }

  List<Disc> dots() {
    double[] gaps = IntStream.range(0, points.size()).mapToDouble(this::gap).toArray();
    double[] sorted = Arrays.stream(gaps).filter(gap -> gap > 0).sorted().toArray();
    double widest = sorted.length == 0 ? 0 : MOST_TIMES_MEDIAN * sorted[sorted.length / 2];
    return IntStream.range(0, points.size())
        .mapToObj(
            point ->
                new Disc(
                    points.get(point), 1 + (int) (RADIUS_SHARE * Math.min(widest, gaps[point]))))
        .toList();
  }

  private double gap(int point) {
    return Arrays.stream(nearest[point])
        .limit(SIZED_BY)
        .mapToDouble(other -> distanceBetween(point, other))
        .average()
        .orElse(0);
  }

  private double distanceBetween(int first, int second) {
    return points.get(first).distance(points.get(second));
  }
}
