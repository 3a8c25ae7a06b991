package org.plumbline.measures.ensemble;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.model.Assignment;
import org.plumbline.model.Location;
import org.plumbline.model.Neighbours;

/**
 * The parts of a map that no chain of neighbours joins to its mainland, which is its largest part.
 *
 * <p>No plan could keep every district connected, so links are added. Where a district of the plan
 * spans the water, there is likely a way across, and its shores are linked. What is then still
 * apart is linked to the mainland. Each link joins the two units that are closest.
 */
final class Islands {
  private final Neighbours neighbours;
  private final Assignment plan;

  /** The mainland, and then the islands from the largest down. */
  private final List<int[]> lands;

  /** Only the units that the plan places are on the map. */
  Islands(Neighbours neighbours, Assignment plan) {
    this.neighbours = neighbours;
    this.plan = plan;
    lands = landsOf(neighbours);
  }

  private List<int[]> landsOf(Neighbours links) {
    Assignment asOne =
        new Assignment(
            Arrays.stream(plan.toArray()).map(district -> Math.min(district, 0)).toArray());
    return links.pieces(asOne).stream()
        .sorted(Comparator.comparingInt(part -> -part.length))
        .toList();
  }

  /** One unit of each island, the largest island first. */
  List<Integer> landmarks() {
    return lands.stream().skip(1).map(island -> island[0]).toList();
  }

  /**
   * Neighbours that connect the map. Absent when it has islands and nothing says where they lie.
   */
  Optional<Neighbours> linked(Optional<List<Location>> points) {
    List<Neighbours.Border> borders = bordersOnLand();
    if (lands.size() > 1) {
      if (points.isEmpty()) {
        return Optional.empty();
      }
      for (List<int[]> shores : shoresByDistrict()) {
        borders.addAll(IslandLinks.toFirst(shores, points.get()));
      }
      borders.addAll(
          IslandLinks.toFirst(landsOf(new Neighbours(plan.units(), borders)), points.get()));
    }
    return Optional.of(new Neighbours(plan.units(), borders));
  }

  private List<Neighbours.Border> bordersOnLand() {
    List<Neighbours.Border> borders = new ArrayList<>();
    for (int unit = 0; unit < plan.units(); unit++) {
      for (int i = 0; plan.places(unit) && i < neighbours.degree(unit); i++) {
        int other = neighbours.neighbour(unit, i);
        if (other > unit && plan.places(other)) {
          borders.add(new Neighbours.Border(unit, other, 0));
        }
      }
    }
    return borders;
  }

  /** For each district, its units on each land that it touches. */
  private Collection<List<int[]>> shoresByDistrict() {
    Map<Integer, List<int[]>> shores = new TreeMap<>();
    for (int[] land : lands) {
      Arrays.stream(land)
          .boxed()
          .collect(groupingBy(plan::district))
          .forEach(
              (district, units) ->
                  shores
                      .computeIfAbsent(district, first -> new ArrayList<>())
                      .add(units.stream().mapToInt(Integer::intValue).toArray()));
    }
    return shores.values();
  }
}
