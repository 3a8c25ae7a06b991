package org.plumbline.criteria.local.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Group;
import org.plumbline.criteria.local.definition.Terrain;

/**
 * A map with about half as many cells, made by pairing neighbours that are alike. People, area and
 * borders add up exactly, so every group on it is a group of the same strength on the finer map.
 */
final class Coarsening {
  /** Annealing rearranges groups of up to about this many cells well. */
  private static final int MOST_CELLS_PER_GROUP = 300;

  /** When steps are short, smaller groups are coarsened too, but never below this many cells. */
  private static final int LEAST_CELLS_PER_GROUP = 40;

  private static final int STEPS_NEEDED_PER_CELL = 800;

  /** Keeps borders and densities in play where one of them is the same all round. */
  private static final double SMOOTHING = 0.05;

  private static final int UNPAIRED = -1;

  private final Cause fine;
  private final int[] clusterOf;
  private final List<int[]> clusters = new ArrayList<>();

  private Coarsening(Cause fine) {
    this.fine = fine;
    clusterOf = new int[fine.terrain().cells()];
    Arrays.fill(clusterOf, UNPAIRED);
    for (int cell = 0; cell < clusterOf.length; cell++) {
      if (clusterOf[cell] == UNPAIRED) {
        int partner = partnerOf(cell);
        clusterOf[cell] = clusters.size();
        clusterOf[partner] = clusters.size();
        clusters.add(partner == cell ? new int[] {cell} : new int[] {cell, partner});
      }
    }
  }

  /**
   * Empty when the map is coarse enough for these steps, or when few of its cells can be paired.
   */
  static Optional<Coarsening> ifWorthwhile(Cause cause, long steps) {
    Terrain terrain = cause.terrain();
    double people = IntStream.range(0, terrain.cells()).mapToDouble(terrain::people).sum();
    double cellsPerGroup = terrain.cells() * Math.min(1, cause.rules().idealSize() / people);
    boolean shortOfSteps = steps < (long) STEPS_NEEDED_PER_CELL * terrain.cells();
    if (cellsPerGroup <= (shortOfSteps ? LEAST_CELLS_PER_GROUP : MOST_CELLS_PER_GROUP)) {
      return Optional.empty();
    }
    return Optional.of(new Coarsening(cause))
        .filter(coarser -> coarser.clusters.size() < 0.9 * terrain.cells());
  }

  /** The free neighbour with the longest border and the nearest density; else the cell itself. */
  private int partnerOf(int cell) {
    Terrain terrain = fine.terrain();
    double room = 2 * fine.rules().idealSize() / LEAST_CELLS_PER_GROUP - terrain.people(cell);
    int[] neighbours = terrain.neighbours(cell);
    int partner = cell;
    double best = 0;
    for (int i = 0; i < neighbours.length; i++) {
      int other = neighbours[i];
      double outline = terrain.perimeter(cell);
      double shared = outline > 0 ? terrain.borders(cell)[i] / outline : 0;
      double unlike = Math.abs(fine.density(cell) - fine.density(other));
      double fit = (shared + SMOOTHING) / (unlike + SMOOTHING);
      if (clusterOf[other] == UNPAIRED && terrain.people(other) <= room && fit > best) {
        partner = other;
        best = fit;
      }
    }
    return partner;
  }

  /** The same cause on the coarser map. */
  Cause cause() {
    double[] unhappy = new double[clusters.size()];
    for (int cell = 0; cell < clusterOf.length; cell++) {
      unhappy[clusterOf[cell]] += fine.unhappy(cell);
    }
    return new Cause(fine.terrain().merged(clusters, clusterOf), unhappy, fine.rules());
  }

  /** Carries what was found on the coarser map over to the finer. */
  void project(Catalogue coarse, Catalogue onto) {
    for (Group group : coarse.worthKeeping()) {
      onto.offer(
          Arrays.stream(group.cells())
              .flatMap(cell -> Arrays.stream(clusters.get(cell)))
              .toArray());
    }
    for (int cell = 0; cell < clusterOf.length; cell++) {
      onto.note(cell, coarse.strongest(clusterOf[cell]));
    }
  }
}
