package org.plumbline.measures.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The empirical distribution of one statistic over at least one neutral plan. */
final class Distribution {
  private static final int MOST_BINS = 30;

  /** The same plan, summed in another order, must not count as above or below itself. */
  private static final double SAME_VALUE = 1e-10;

  private final double[] ascending;

  Distribution(double[] values) {
    ascending = values.clone();
    Arrays.sort(ascending);
  }

  /** The least value that covers this percentage of the plans. */
  double percentile(int percent) {
    long covered = ((long) percent * ascending.length + 99) / 100;
    return ascending[(int) Math.max(0, covered - 1)];
  }

  Ensemble.Spread spread() {
    return new Ensemble.Spread(
        percentile(1), percentile(25), percentile(50), percentile(75), percentile(99));
  }

  double shareBelow(double value) {
    return (double) countBelow(value - SAME_VALUE) / ascending.length;
  }

  double shareAbove(double value) {
    return (double) (ascending.length - countBelow(value + SAME_VALUE)) / ascending.length;
  }

  /** Bins of one width. For whole numbers each holds equally many, with its edges between them. */
  List<Ensemble.Bin> histogram(boolean whole) {
    double least = ascending[0];
    double range = ascending[ascending.length - 1] - least;
    if (whole) {
      double width = Math.ceil((range + 1) / MOST_BINS);
      return bins(least - 0.5, width, (int) Math.ceil((range + 1) / width));
    }
    return range < SAME_VALUE ? bins(least, 0, 1) : bins(least, range / MOST_BINS, MOST_BINS);
  }

  private List<Ensemble.Bin> bins(double start, double width, int count) {
    List<Ensemble.Bin> bins = new ArrayList<>();
    int passed = 0;
    for (int bin = 1; bin <= count; bin++) {
      double end = start + bin * width;
      int reached = bin == count ? ascending.length : countBelow(end);
      bins.add(
          new Ensemble.Bin(
              start + (bin - 1) * width, end, (double) (reached - passed) / ascending.length));
      passed = reached;
    }
    return bins;
  }

  private int countBelow(double limit) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
