package org.plumbline.criteria.spatial;

import java.util.Arrays;

/** The two sums whose ratio is the index, kept up to date as amounts and borders change. */
final class GapSums {
  /** The amount of a district with no people. */
  static final double ABSENT = Double.NaN;

  private final DistrictLinks links;
  private final double[] amounts;

  /** For each district: the sum of its gaps, their number, and one over that number. */
  private final double[] gapSum;

  private final int[] gapCount;
  private final double[] weight;
  private final double[] reciprocals;
  private double totalMeanGap;
  private double totalAmount;

  /** Starts with every district absent. */
  GapSums(DistrictLinks links, int districts) {
    this.links = links;
    amounts = new double[districts];
    Arrays.fill(amounts, ABSENT);
    gapSum = new double[districts];
    gapCount = new int[districts];
    weight = new double[districts];
    reciprocals = new double[districts];
    Arrays.setAll(reciprocals, count -> count > 0 ? 1.0 / count : 0);
  }

  double index() {
    return totalAmount > 0 ? totalMeanGap / totalAmount : 0;
  }

  /** Records that two districts have begun to border on each other (1), or ceased to (-1). */
  void changeBorder(int district, int other, int sign) {
    double gap = Math.abs(amounts[district] - amounts[other]);
    if (!Double.isNaN(gap)) {
      add(district, gap, sign);
      add(other, gap, sign);
    }
  }

  void changeAmount(int district, double amount) {
    double old = amounts[district];
    totalAmount += orZero(amount) - orZero(old);
    if (Double.isNaN(old) || Double.isNaN(amount)) {
      changeBorders(district, -1);
      amounts[district] = amount;
      changeBorders(district, 1);
      return;
    }
    amounts[district] = amount;
    double ownChange = 0;
    double neighboursChange = 0;
    int[] others = links.neighbours(district);
    for (int i = 0, degree = links.degree(district); i < degree; i++) {
      int other = others[i];
      double gapChange = orZero(Math.abs(amount - amounts[other]) - Math.abs(old - amounts[other]));
      gapSum[other] += gapChange;
      neighboursChange += gapChange * weight[other];
      ownChange += gapChange;
    }
    gapSum[district] += ownChange;
    totalMeanGap += neighboursChange + ownChange * weight[district];
  }

  private void changeBorders(int district, int sign) {
    for (int i = 0; i < links.degree(district); i++) {
      changeBorder(district, links.neighbours(district)[i], sign);
    }
  }

  private void add(int district, double gap, int sign) {
    double meanBefore = gapSum[district] * weight[district];
    gapSum[district] += sign * gap;
    gapCount[district] += sign;
    weight[district] = reciprocals[gapCount[district]];
    totalMeanGap += gapSum[district] * weight[district] - meanBefore;
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
