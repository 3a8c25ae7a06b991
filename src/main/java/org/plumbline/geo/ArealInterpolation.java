package org.plumbline.geo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Shares a point's or a polygon's counts among units. Shapes must be valid and in degrees. */
public final class ArealInterpolation {
  /** Two maps seldom draw a border alike, so a polygon that is this far inside is wholly inside. */
  private static final double WHOLLY_INSIDE = 0.999;

  /** A unit's share of one shape's counts. A shape's shares sum to 1, less what lies in no unit. */
  public record Share(int unit, double share) {}

  private final PolygonIndex units;

  public ArealInterpolation(List<Geometry> units) {
    this.units = new PolygonIndex(units);
  }

  /** A polygon is shared by area, and a point goes whole to its unit. */
  public List<Share> byArea(Geometry shape) {
    List<PolygonIndex.Overlap> overlaps = units.overlaps(shape);
    double inside = overlaps.stream().mapToDouble(PolygonIndex.Overlap::share).sum();
    double whole = inside >= WHOLLY_INSIDE ? inside : 1;
    return overlaps.stream().map(each -> new Share(each.polygon(), each.share() / whole)).toList();
  }

  /**
   * Shares each polygon as the people of a finer layer within it are shared by area.
   *
   * @param finer points, or polygons over which their people are spread evenly
   * @return each polygon's shares; absent for one that holds none of those people
   */
  public List<Optional<List<Share>>> byPeople(
      List<Geometry> polygons, List<Geometry> finer, double[] people) {
    PolygonIndex sources = new PolygonIndex(polygons);
    double[] totals = new double[polygons.size()];
    List<Map<Integer, Double>> peopleByUnit =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(polygons.size()).toList();
    for (int item = 0; item < finer.size(); item++) {
      if (people[item] == 0) {
        continue;
      }
      for (PolygonIndex.Overlap overlap : sources.overlaps(finer.get(item))) {
        double within = people[item] * overlap.share();
        totals[overlap.polygon()] += within;
        for (Share share : byArea(overlap.piece())) {
          peopleByUnit
              .get(overlap.polygon())
              .merge(share.unit(), within * share.share(), Double::sum);
        }
      }
    }
    return IntStream.range(0, totals.length)
        .mapToObj(polygon -> shares(peopleByUnit.get(polygon), totals[polygon]))
        .toList();
  }

  private static Optional<List<Share>> shares(Map<Integer, Double> peopleByUnit, double total) {
    return total == 0
        ? Optional.empty()
        : Optional.of(
            peopleByUnit.entrySet().stream()
                .map(each -> new Share(each.getKey(), each.getValue() / total))
                .toList());
  }
}
