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

/** Finds the shortest ways across between sets of units, from point to point. */
final class IslandLinks {
  private record Spot(int unit, Coordinate flat) {}

  private static final ItemDistance APART =
      (one, other) -> ((Spot) one.getItem()).flat().distance(((Spot) other.getItem()).flat());

  private IslandLinks() {}

  /** One link from each of the later sets to the first. */
  static List<Neighbours.Border> toFirst(List<int[]> sets, List<Location> points) {
    Location origin = points.get(sets.get(0)[0]);
    double narrowing = StrictMath.cos(Math.toRadians(origin.lat()));
    IntFunction<Spot> spot =
        unit -> {
          double east = Math.IEEEremainder(points.get(unit).lon() - origin.lon(), 360);
          return new Spot(unit, new Coordinate(east * narrowing, points.get(unit).lat()));
        };
    STRtree shore = index(sets.get(0), spot);
    return sets.stream()
        .skip(1)
        .map(set -> shore.nearestNeighbour(index(set, spot), APART))
        .map(pair -> new Neighbours.Border(((Spot) pair[0]).unit(), ((Spot) pair[1]).unit(), 0))
        .toList();
  }

  private static STRtree index(int[] units, IntFunction<Spot> spot) {
    STRtree index = new STRtree();
    Arrays.stream(units)
        .mapToObj(spot)
        .forEach(each -> index.insert(new Envelope(each.flat()), each));
    return index;
  }
}
