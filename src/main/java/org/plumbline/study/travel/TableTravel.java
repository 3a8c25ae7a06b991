package org.plumbline.study.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.model.Travel;

/** Travel costs from the user's table, which holds only the pairs that can be travelled. */
final class TableTravel implements Travel {
  private final int[][] sites;
  private final double[][] costs;

  /** Each unit's sites ascend, and its costs go with them. */
  TableTravel(int[][] sites, double[][] costs) {
    this.sites = sites;
    this.costs = costs;
  }

  @Override
  public Source source() {
    return Source.TABLE;
  }

  @Override
  public double cost(int unit, int site) {
    int at = Arrays.binarySearch(sites[unit], site);
    return at < 0 ? Double.POSITIVE_INFINITY : costs[unit][at];
  }

  @Override
  public int[] sitesWithin(int unit, double reach) {
    return IntStream.range(0, sites[unit].length)
        .filter(at -> costs[unit][at] <= reach)
        .map(at -> sites[unit][at])
        .toArray();
  }
}
