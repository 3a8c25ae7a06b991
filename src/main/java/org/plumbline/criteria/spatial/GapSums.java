package org.plumbline.criteria.spatial;

import java.util.Arrays;

/** The two sums whose ratio is the index, kept up to date as amounts and borders change. */
final class GapSums {
  /** The amount of a district with no people. */
  static final double ABSENT = Double.NaN;

  private final DistrictLinks links;
  private final double[] amounts;

  /** For each district: the sum of its gaps, their number, and their mean. */
  private final double[] gapSum;

  private final int[] gapCount;
  private final double[] meanGap;
  private double totalMeanGap;
  private double totalAmount;

  /** Starts with every district absent. */
  GapSums(DistrictLinks links, int districts) {
    this.links = links;
    amounts = new double[districts];
    Arrays.fill(amounts, ABSENT);
    gapSum = new double[districts];
    gapCount = new int[districts];
    meanGap = new double[districts];
  }

  double index() {
    return totalAmount > 0 ? totalMeanGap / totalAmount : 0;
  }

  /** Hears that two districts have begun to border on each other (1), or ceased to (-1). */
  void changeBorder(int district, int other, int sign) {
    double gap = Math.abs(amounts[district] - amounts[other]);
    if (!Double.isNaN(gap)) {
      add(district, sign * gap, sign);
      add(other, sign * gap, sign);
    }
  }

  void changeAmount(int district, double amount) {
    double old = amounts[district];
    amounts[district] = amount;
    totalAmount += orZero(amount) - orZero(old);
    int arrivals = (Double.isNaN(old) ? 1 : 0) - (Double.isNaN(amount) ? 1 : 0);
    double sum = 0;
    int count = 0;
    int[] others = links.neighbours(district);
    for (int i = 0, degree = links.degree(district); i < degree; i++) {
      double theirs = amounts[others[i]];
      if (!Double.isNaN(theirs)) {
        double gap = orZero(Math.abs(amount - theirs));
        add(others[i], gap - orZero(Math.abs(old - theirs)), arrivals);
        sum += gap;
        count++;
      }
    }
    add(district, sum - gapSum[district], (Double.isNaN(amount) ? 0 : count) - gapCount[district]);
  }

  private void add(int district, double gaps, int count) {
    gapSum[district] += gaps;
    gapCount[district] += count;
    double mean = gapCount[district] > 0 ? gapSum[district] / gapCount[district] : 0;
    totalMeanGap += mean - meanGap[district];
    meanGap[district] = mean;
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
