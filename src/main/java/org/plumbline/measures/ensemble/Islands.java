package org.plumbline.measures.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.plumbline.measures.Pieces;
import org.plumbline.model.Assignment;
import org.plumbline.model.Location;
import org.plumbline.model.Neighbours;

/**
 * The parts of a map that no chain of neighbours joins to its mainland, which is its largest part.
 * No plan could keep every district connected, so each island is linked to the mainland once, where
 * the two come closest.
 */
final class Islands {
  private record Spot(int unit, Coordinate flat) {}

  private static final ItemDistance APART =
      (one, other) -> ((Spot) one.getItem()).flat().distance(((Spot) other.getItem()).flat());

  private final Neighbours neighbours;
  private final Assignment plan;
  private final int[] mainland;
  private final List<int[]> islands;

  /** Only the units that the plan places are on the map. */
  Islands(Neighbours neighbours, Assignment plan) {
    this.neighbours = neighbours;
    this.plan = plan;
    Assignment asOne =
        new Assignment(
            Arrays.stream(plan.toArray()).map(district -> Math.min(district, 0)).toArray());
    islands = new ArrayList<>(Pieces.of(neighbours, asOne));
    islands.sort(Comparator.comparingInt(part -> -part.length));
    mainland = islands.remove(0);
  }

  /** One unit of each island, the largest island first. */
  List<Integer> landmarks() {
    return islands.stream().map(island -> island[0]).toList();
  }

  /**
   * Neighbours that connect the map. Absent when it has islands and nothing says where they lie.
   */
  Optional<Neighbours> linked(Optional<List<Location>> points) {
    if (!islands.isEmpty() && points.isEmpty()) {
      return Optional.empty();
    }
    List<Neighbours.Border> borders =
        new ArrayList<>(islands.isEmpty() ? List.of() : crossings(points.orElseThrow()));
    for (int unit = 0; unit < plan.units(); unit++) {
      for (int i = 0; plan.places(unit) && i < neighbours.degree(unit); i++) {
        int other = neighbours.neighbour(unit, i);
        if (other > unit && plan.places(other)) {
          borders.add(new Neighbours.Border(unit, other, 0));
        }
      }
    }
    return Optional.of(new Neighbours(plan.units(), borders));
  }

  private List<Neighbours.Border> crossings(List<Location> points) {
    double narrowing = StrictMath.cos(Math.toRadians(points.get(mainland[0]).lat()));
    IntFunction<Spot> spot =
        unit ->
            new Spot(
                unit, new Coordinate(points.get(unit).lon() * narrowing, points.get(unit).lat()));
    STRtree shore = index(mainland, spot);
    return islands.stream()
        .map(island -> shore.nearestNeighbour(index(island, spot), APART))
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
