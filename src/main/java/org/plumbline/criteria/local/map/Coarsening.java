package org.plumbline.criteria.local.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;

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

  private final DeviatingGroupProblem fine;
  private final int[] clusterOf;
  private final List<int[]> clusters = new ArrayList<>();

  private Coarsening(DeviatingGroupProblem fine) {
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
  static Optional<Coarsening> ifWorthwhile(DeviatingGroupProblem problem, long steps) {
    CellGraph graph = problem.terrain();
    double people = IntStream.range(0, graph.cells()).mapToDouble(graph::people).sum();
    double cellsPerGroup = graph.cells() * Math.min(1, problem.rules().idealSize() / people);
    boolean shortOfSteps = steps < (long) STEPS_NEEDED_PER_CELL * graph.cells();
    if (cellsPerGroup <= (shortOfSteps ? LEAST_CELLS_PER_GROUP : MOST_CELLS_PER_GROUP)) {
      return Optional.empty();
    }
    return Optional.of(new Coarsening(problem))
        .filter(coarser -> coarser.clusters.size() < 0.9 * graph.cells());
  }

  /** The free neighbour with the longest border and the nearest density; else the cell itself. */
  private int partnerOf(int cell) {
    CellGraph graph = fine.terrain();
    double room = 2 * fine.rules().idealSize() / LEAST_CELLS_PER_GROUP - graph.people(cell);
    int[] neighbours = graph.neighbours(cell);
    int partner = cell;
    double best = 0;
    for (int i = 0; i < neighbours.length; i++) {
      int other = neighbours[i];
      double outline = graph.perimeter(cell);
      double shared = outline > 0 ? graph.borders(cell)[i] / outline : 0;
      double unlike = Math.abs(fine.density(cell) - fine.density(other));
      double fit = (shared + SMOOTHING) / (unlike + SMOOTHING);
      if (clusterOf[other] == UNPAIRED && graph.people(other) <= room && fit > best) {
        partner = other;
        best = fit;
      }
    }
    return partner;
  }

  /** The same cause on the coarser map. */
  DeviatingGroupProblem cause() {
    double[] unhappy = new double[clusters.size()];
    for (int cell = 0; cell < clusterOf.length; cell++) {
      unhappy[clusterOf[cell]] += fine.unhappy(cell);
    }
    return new DeviatingGroupProblem(
        fine.terrain().merged(clusters, clusterOf), unhappy, fine.rules());
  }

  /** Carries what was found on the coarser map over to the finer. */
  void project(CandidatePool coarse, CandidatePool onto) {
    for (CandidateDistrict candidate : coarse.worthKeeping()) {
      onto.offer(
          Arrays.stream(candidate.cells())
              .flatMap(cell -> Arrays.stream(clusters.get(cell)))
              .toArray());
    }
    for (int cell = 0; cell < clusterOf.length; cell++) {
      onto.note(cell, coarse.strongest(clusterOf[cell]));
    }
  }
}
