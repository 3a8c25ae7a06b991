package org.plumbline.criteria.local.definition;

import java.util.Comparator;

/** A connected set of cells of allowed size and shape, with one side's unhappy people in it. */
public final class CandidateDistrict {
  public static final Comparator<CandidateDistrict> STRONGEST_FIRST =
      Comparator.comparingDouble(CandidateDistrict::strength).reversed();

  private final int[] cells;
  private final CellGraph.Extent extent;
  private final double unhappy;
  private final DeviationRules rules;

  CandidateDistrict(int[] cells, CellGraph.Extent extent, double unhappy, DeviationRules rules) {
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
