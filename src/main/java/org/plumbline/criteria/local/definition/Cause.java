package org.plumbline.criteria.local.definition;

import java.util.Arrays;
import java.util.Optional;

/** One side's position under one plan: all that a search for its groups needs to know. */
public final class Cause {
  private final Terrain terrain;
  private final double[] unhappy;
  private final Rules rules;

  /** Takes the side's unhappy people by cell. */
  public Cause(Terrain terrain, double[] unhappy, Rules rules) {
    this.terrain = terrain;
    this.unhappy = unhappy;
    this.rules = rules;
  }

  public Terrain terrain() {
    return terrain;
  }

  public Rules rules() {
    return rules;
  }

  public double unhappy(int cell) {
    return unhappy[cell];
  }

  /** The share of the cell's people who are unhappy and on this side. */
  public double density(int cell) {
    return unhappy[cell] > 0 ? unhappy[cell] / terrain.people(cell) : 0;
  }

  /** Measures connected cells from scratch. Empty if their size or shape breaks the rules. */
  public Optional<Group> groupOf(int[] connectedCells) {
    int[] cells = connectedCells.clone();
    Arrays.sort(cells);
    Terrain.Extent extent = terrain.extentOf(cells);
    if (!rules.allows(extent.people(), extent.area(), extent.perimeter())) {
      return Optional.empty();
    }
    double sum = 0;
    for (int cell : cells) {
      sum += unhappy[cell];
    }
    return Optional.of(new Group(cells, extent, sum, rules));
  }
}
