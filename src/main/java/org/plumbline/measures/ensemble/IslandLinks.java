package org.plumbline.measures.ensemble;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.plumbline.model.Location;
import org.plumbline.model.Neighbours;

/**
 * Finds the closest pair of units between two sets, by nearest-neighbour search in an STR tree on
 * an equirectangular projection of their points.
 */
final class IslandLinks {
  private record UnitPoint(int unit, Coordinate projected) {}

  private static final ItemDistance DISTANCE =
      (one, other) ->
          ((UnitPoint) one.getItem())
              .projected()
              .distance(((UnitPoint) other.getItem()).projected());

  private IslandLinks() {}

  /** One link from each of the later sets to the first. */
  static List<Neighbours.Border> toFirst(List<int[]> sets, List<Location> points) {
    Location origin = points.get(sets.get(0)[0]);
    double longitudeScale = StrictMath.cos(Math.toRadians(origin.lat()));
    IntFunction<UnitPoint> pointOf =
        unit -> {
          double east = Math.IEEEremainder(points.get(unit).lon() - origin.lon(), 360);
          return new UnitPoint(unit, new Coordinate(east * longitudeScale, points.get(unit).lat()));
        };
    STRtree firstSet = index(sets.get(0), pointOf);
    return sets.stream()
        .skip(1)
        .map(set -> firstSet.nearestNeighbour(index(set, pointOf), DISTANCE))
        .map(
            pair ->
                new Neighbours.Border(
                    ((UnitPoint) pair[0]).unit(), ((UnitPoint) pair[1]).unit(), 0))
        .toList();
  }

  private static STRtree index(int[] units, IntFunction<UnitPoint> pointOf) {
    STRtree index = new STRtree();
    Arrays.stream(units)
        .mapToObj(pointOf)
        .forEach(each -> index.insert(new Envelope(each.projected()), each));
    return index;
  }
}
