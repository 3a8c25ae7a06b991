package org.plumbline.criteria.local.definition;

import java.util.Arrays;
import java.util.Optional;

/** The input to a search for one side's deviating groups under one plan. */
public final class DeviatingGroupProblem {
  private final CellGraph graph;
  private final double[] unhappy;
  private final DeviationRules rules;

  /** Takes the side's unhappy people by cell. */
  public DeviatingGroupProblem(CellGraph graph, double[] unhappy, DeviationRules rules) {
    this.graph = graph;
    this.unhappy = unhappy;
    this.rules = rules;
  }

  public CellGraph graph() {
    return graph;
  }

  public DeviationRules rules() {
    return rules;
  }

  public double unhappy(int cell) {
    return unhappy[cell];
  }

  /** The share of the cell's people who are unhappy and on this side. */
  public double density(int cell) {
    return unhappy[cell] > 0 ? unhappy[cell] / graph.people(cell) : 0;
  }

  /** Measures connected cells from scratch. Empty if their size or shape breaks the rules. */
  public Optional<CandidateDistrict> candidateOf(int[] connectedCells) {
    int[] cells = connectedCells.clone();
    Arrays.sort(cells);
    CellGraph.Extent extent = graph.extentOf(cells);
    if (!rules.allows(extent.people(), extent.area(), extent.perimeter())) {
      return Optional.empty();
    }
    double sum = 0;
    for (int cell : cells) {
      sum += unhappy[cell];
    }
    return Optional.of(new CandidateDistrict(cells, extent, sum, rules));
  }
}
