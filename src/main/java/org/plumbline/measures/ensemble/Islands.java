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
 * The connected components of a map other than the largest, which is the mainland.
 *
 * <p>No plan could keep every district connected, so links are added. Where a district of the plan
 * spans several components, there is likely a crossing, and its parts are linked. Any component
 * still separate is linked to the mainland. Each link joins the two closest units.
 */
final class Islands {
  private final Neighbours neighbours;
  private final Assignment plan;

  /** The mainland, and then the islands from the largest down. */
  private final List<int[]> components;

  /** Only the units that the plan places are on the map. */
  Islands(Neighbours neighbours, Assignment plan) {
    this.neighbours = neighbours;
    this.plan = plan;
    components = componentsOf(neighbours);
  }

  private List<int[]> componentsOf(Neighbours links) {
    Assignment asOne =
        new Assignment(
            Arrays.stream(plan.toArray()).map(district -> Math.min(district, 0)).toArray());
    return links.pieces(asOne).stream()
        .sorted(Comparator.comparingInt(part -> -part.length))
        .toList();
  }

  /** One unit of each island, the largest island first. */
  List<Integer> representatives() {
    return components.stream().skip(1).map(island -> island[0]).toList();
  }

  /**
   * Neighbours that connect the map. Absent when it has islands and nothing says where they lie.
   */
  Optional<Neighbours> linked(Optional<List<Location>> points) {
    List<Neighbours.Border> borders = existingBorders();
    if (components.size() > 1) {
      if (points.isEmpty()) {
        return Optional.empty();
      }
      for (List<int[]> parts : partsByDistrict()) {
        borders.addAll(IslandLinks.toFirst(parts, points.get()));
      }
      borders.addAll(
          IslandLinks.toFirst(componentsOf(new Neighbours(plan.units(), borders)), points.get()));
    }
    return Optional.of(new Neighbours(plan.units(), borders));
  }

  private List<Neighbours.Border> existingBorders() {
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

  /** For each district, its units in each component that it touches. */
  private Collection<List<int[]>> partsByDistrict() {
    Map<Integer, List<int[]>> parts = new TreeMap<>();
    for (int[] component : components) {
      Arrays.stream(component)
          .boxed()
          .collect(groupingBy(plan::district))
          .forEach(
              (district, units) ->
                  parts
                      .computeIfAbsent(district, first -> new ArrayList<>())
                      .add(units.stream().mapToInt(Integer::intValue).toArray()));
    }
    return parts.values();
  }
}
