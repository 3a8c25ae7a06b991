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
 * One level of multilevel coarsening: a graph with about half as many cells, made by greedy
 * heavy-edge matching of similar neighbours. People, area and borders add up exactly, so every
 * candidate district on it is a candidate of the same strength on the finer graph.
 */
final class Coarsening {
  /** Annealing rearranges candidates of up to about this many cells well. */
  private static final int MOST_CELLS_PER_CANDIDATE = 300;

  /**
   * When steps are short, smaller candidates are coarsened too, but never below this many cells.
   */
  private static final int LEAST_CELLS_PER_CANDIDATE = 40;

  private static final int STEPS_NEEDED_PER_CELL = 800;

  /** Keeps the ratio informative when a shared border or a difference in density is zero. */
  private static final double SMOOTHING = 0.05;

  private static final int UNPAIRED = -1;

  private final DeviatingGroupProblem finer;
  private final int[] clusterOf;
  private final List<int[]> clusters = new ArrayList<>();

  private Coarsening(DeviatingGroupProblem finer) {
    this.finer = finer;
    clusterOf = new int[finer.graph().cells()];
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
    CellGraph graph = problem.graph();
    double people = IntStream.range(0, graph.cells()).mapToDouble(graph::people).sum();
    double cellsPerCandidate = graph.cells() * Math.min(1, problem.rules().idealSize() / people);
    boolean shortOfSteps = steps < (long) STEPS_NEEDED_PER_CELL * graph.cells();
    if (cellsPerCandidate
        <= (shortOfSteps ? LEAST_CELLS_PER_CANDIDATE : MOST_CELLS_PER_CANDIDATE)) {
      return Optional.empty();
    }
    return Optional.of(new Coarsening(problem))
        .filter(coarser -> coarser.clusters.size() < 0.9 * graph.cells());
  }

  /** The free neighbour with the longest border and the nearest density; else the cell itself. */
  private int partnerOf(int cell) {
    CellGraph graph = finer.graph();
    double room = 2 * finer.rules().idealSize() / LEAST_CELLS_PER_CANDIDATE - graph.people(cell);
    int[] neighbours = graph.neighbours(cell);
    int partner = cell;
    double best = 0;
    for (int i = 0; i < neighbours.length; i++) {
      int other = neighbours[i];
      double outline = graph.perimeter(cell);
      double shared = outline > 0 ? graph.borders(cell)[i] / outline : 0;
      double densityDifference = Math.abs(finer.density(cell) - finer.density(other));
      double fit = (shared + SMOOTHING) / (densityDifference + SMOOTHING);
      if (clusterOf[other] == UNPAIRED && graph.people(other) <= room && fit > best) {
        partner = other;
        best = fit;
      }
    }
    return partner;
  }

  /** The same problem on the coarser graph. */
  DeviatingGroupProblem coarseProblem() {
    double[] unhappy = new double[clusters.size()];
    for (int cell = 0; cell < clusterOf.length; cell++) {
      unhappy[clusterOf[cell]] += finer.unhappy(cell);
    }
    return new DeviatingGroupProblem(
        finer.graph().contracted(clusters, clusterOf), unhappy, finer.rules());
  }

  /** Projects the candidates found on the coarser graph onto the finer. */
  void project(CandidatePool coarse, CandidatePool onto) {
    for (CandidateDistrict candidate : coarse.elite()) {
      onto.offer(
          Arrays.stream(candidate.cells())
              .flatMap(cell -> Arrays.stream(clusters.get(cell)))
              .toArray());
    }
    for (int cell = 0; cell < clusterOf.length; cell++) {
      onto.recordStrength(cell, coarse.strongest(clusterOf[cell]));
    }
  }
}
