package org.plumbline.search;

import java.util.Arrays;

/** The people and the units that each district may hold, as all the constraints together allow. */
public final class DistrictSizes {
  private final double[] leastPeople;
  private final double[] mostPeople;
  private final int[] fewestUnits;
  private final int[] mostUnits;

  /** Starts with no limit. */
  public DistrictSizes(int districts) {
    leastPeople = new double[districts];
    mostPeople = new double[districts];
    fewestUnits = new int[districts];
    mostUnits = new int[districts];
    Arrays.fill(mostPeople, Double.POSITIVE_INFINITY);
    Arrays.fill(mostUnits, Integer.MAX_VALUE);
  }

  public void narrowPeople(int district, double least, double most) {
    leastPeople[district] = Math.max(leastPeople[district], least);
    mostPeople[district] = Math.min(mostPeople[district], most);
  }

  public void narrowUnits(int district, int fewest, int most) {
    fewestUnits[district] = Math.max(fewestUnits[district], fewest);
    mostUnits[district] = Math.min(mostUnits[district], most);
  }

  void allowEmpty(int district) {
    leastPeople[district] = 0;
    fewestUnits[district] = 0;
  }

  public double leastPeople(int district) {
    return leastPeople[district];
  }

  /** Positive infinity when nothing limits it. */
  public double mostPeople(int district) {
    return mostPeople[district];
  }

  public int fewestUnits(int district) {
    return fewestUnits[district];
  }

  public int mostUnits(int district) {
    return mostUnits[district];
  }
}
