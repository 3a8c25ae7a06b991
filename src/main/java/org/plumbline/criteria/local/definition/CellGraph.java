package org.plumbline.criteria.local.definition;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.model.Assignment;
import org.plumbline.model.Footprints;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;

/**
 * The adjacency graph from which candidate districts are built: cells with people, an area and a
 * perimeter, and the borders between them. A cell is a unit, or on a coarsened map a connected
 * cluster of units.
 */
public final class CellGraph {
  /** The size and shape of a set of cells. */
  public record Extent(double people, double area, double perimeter) {
    public double compactness() {
      return Footprints.polsbyPopper(area, perimeter);
    }
  }

  private final double[] people;
  private final double[] area;
  private final double[] perimeter;
  private final int[][] neighbours;
  private final double[][] borders;

  private CellGraph(int cells) {
    people = new double[cells];
    area = new double[cells];
    perimeter = new double[cells];
    neighbours = new int[cells][];
    borders = new double[cells][];
  }

  /** A unit that the plan leaves out has no people and no neighbours, so it is in no candidate. */
  public static CellGraph of(Study study, Assignment plan) {
    CellGraph graph = new CellGraph(plan.units());
    Neighbours links =
        study.geography().neighbours().orElseGet(() -> new Neighbours(plan.units(), List.of()));
    Optional<Footprints> footprints = study.geography().footprints();
    for (int unit = 0; unit < plan.units(); unit++) {
      graph.people[unit] = plan.places(unit) ? study.units().people(unit) : 0;
      if (footprints.isPresent()) {
        graph.area[unit] = footprints.get().squareMetres(unit);
        graph.perimeter[unit] = footprints.get().perimeterMetres(unit);
      }
      graph.link(unit, links, plan);
    }
    return graph;
  }

  private void link(int unit, Neighbours links, Assignment plan) {
    int[] others = new int[links.degree(unit)];
    double[] metres = new double[others.length];
    int kept = 0;
    for (int i = 0; i < others.length && plan.places(unit); i++) {
      if (plan.places(links.neighbour(unit, i))) {
        others[kept] = links.neighbour(unit, i);
        metres[kept++] = links.borderMetres(unit, i);
      }
    }
    neighbours[unit] = Arrays.copyOf(others, kept);
    borders[unit] = Arrays.copyOf(metres, kept);
  }

  /** The graph in which each of these clusters is contracted to one cell. */
  public CellGraph contracted(List<int[]> clusters, int[] clusterOf) {
    CellGraph contracted = new CellGraph(clusters.size());
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      Map<Integer, Double> metres = new TreeMap<>();
      for (int cell : clusters.get(cluster)) {
        contracted.people[cluster] += people[cell];
        contracted.area[cluster] += area[cell];
        contracted.perimeter[cluster] += perimeter[cell];
        for (int i = 0; i < neighbours[cell].length; i++) {
          metres.merge(clusterOf[neighbours[cell][i]], borders[cell][i], Double::sum);
        }
      }
      contracted.perimeter[cluster] -= Objects.requireNonNullElse(metres.remove(cluster), 0.0);
      contracted.neighbours[cluster] =
          metres.keySet().stream().mapToInt(Integer::intValue).toArray();
      contracted.borders[cluster] =
          metres.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
    return contracted;
  }

  public int cells() {
    return people.length;
  }

  public double people(int cell) {
    return people[cell];
  }

  public double area(int cell) {
    return area[cell];
  }

  public double perimeter(int cell) {
    return perimeter[cell];
  }

  /** The array is shared: do not change it. */
  public int[] neighbours(int cell) {
    return neighbours[cell];
  }

  /** The lengths of the cell's borders, in the order of its neighbours. The array is shared. */
  public double[] borders(int cell) {
    return borders[cell];
  }

  /** Measures a set of cells, which must be given in ascending order. */
  public Extent extentOf(int[] cells) {
    double allPeople = 0;
    double allArea = 0;
    double outline = 0;
    for (int cell : cells) {
      allPeople += people[cell];
      allArea += area[cell];
      outline += perimeter[cell];
      for (int i = 0; i < neighbours[cell].length; i++) {
        outline -= Arrays.binarySearch(cells, neighbours[cell][i]) >= 0 ? borders[cell][i] : 0;
      }
    }
    return new Extent(allPeople, allArea, outline);
  }

  /** Measures each of the plan's districts. */
  List<Extent> extentsOf(Assignment plan) {
    return plan.unitsByDistrict().values().stream().map(this::extentOf).toList();
  }
}
