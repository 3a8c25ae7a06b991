package org.plumbline.criteria.local.definition;

import java.util.Comparator;

/** A connected set of cells of allowed size and shape, with one side's unhappy people in it. */
public final class Group {
  public static final Comparator<Group> STRONGEST_FIRST =
      Comparator.comparingDouble(Group::strength).reversed();

  private final int[] cells;
  private final Terrain.Extent extent;
  private final double unhappy;
  private final Rules rules;

  Group(int[] cells, Terrain.Extent extent, double unhappy, Rules rules) {
    this.cells = cells;
    this.extent = extent;
    this.unhappy = unhappy;
    this.rules = rules;
  }

  /** Ascending. The array is shared: do not change it. */
  public int[] cells() {
    return cells;
  }

  public double people() {
    return extent.people();
  }

  public double compactness() {
    return extent.compactness();
  }

  public double unhappy() {
    return unhappy;
  }

  public double strength() {
    return rules.strength(unhappy, people());
  }

  public boolean deviates() {
    return rules.deviates(unhappy, people());
  }
}
