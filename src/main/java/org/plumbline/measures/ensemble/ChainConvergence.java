package org.plumbline.measures.ensemble;

import java.util.Arrays;
import java.util.List;

/**
 * Whether several chains tell the same story about one figure, after Vehtari, Gelman, Simpson,
 * Carpenter and Bürkner (2021).
 *
 * <p>Each chain is cut in half, so that one still drifting disagrees with itself. Values are
 * replaced by the normal scores of their ranks. R-hat compares the variance over all the halves
 * with that within each; it is taken of the values and of their distances from the median, and the
 * worse counts. Agreement is evidence, not proof: every chain may have missed the same plans.
 *
 * @param effectivePlans how many independent plans would tell as much
 */
record ChainConvergence(double rHat, double effectivePlans) {
  static final double HIGHEST_R_HAT = 1.01;
  static final int FEWEST_EFFECTIVE_PLANS = 400;

  /** Stands for infinity, which JSON lacks: the chains are each stuck on a different value. */
  private static final double HOPELESS = 99;

  private static final int LONGEST_LAG = 1000;

  boolean holds() {
    return rHat <= HIGHEST_R_HAT && effectivePlans >= FEWEST_EFFECTIVE_PLANS;
  }

  /** Takes each chain's values in order. The ends of longer chains are left out. */
  static ChainConvergence of(List<double[]> chains) {
    int length = chains.stream().mapToInt(chain -> chain.length).min().orElseThrow() / 2;
    if (length < 2) {
      return new ChainConvergence(HOPELESS, 0);
    }
    double[] values =
        chains.stream().flatMapToDouble(chain -> Arrays.stream(chain, 0, 2 * length)).toArray();
    double median = new Distribution(values).percentile(50);
    Halves centre = new Halves(normalScores(values), length);
    Halves tails =
        new Halves(
            normalScores(Arrays.stream(values).map(value -> Math.abs(value - median)).toArray()),
            length);
    return new ChainConvergence(Math.max(centre.rHat(), tails.rHat()), centre.effectiveSize());
  }

  /** Ties share their middle rank. Tukey's lambda curve stands in for the normal quantile. */
  private static double[] normalScores(double[] values) {
    Distribution all = new Distribution(values);
    return Arrays.stream(values)
        .map(value -> (1 + all.shareBelow(value) - all.shareAbove(value)) / 2)
        .map(rank -> 4.91 * (StrictMath.pow(rank, 0.14) - StrictMath.pow(1 - rank, 0.14)))
        .toArray();
  }

  /** Half-chains of one length, end to end. */
  private static final class Halves {
    /** A variance of normal scores this small is a rounding error. */
    private static final double NONE = 1e-18;

    private final double[] centred;
    private final int length;
    private final double within;
    private final double overall;

    Halves(double[] values, int length) {
      this.length = length;
      double[] means = new double[values.length / length];
      Arrays.setAll(
          means, half -> Arrays.stream(values, half * length, (half + 1) * length).sum() / length);
      centred = new double[values.length];
      Arrays.setAll(centred, i -> values[i] - means[i / length]);
      double grand = Arrays.stream(means).sum() / means.length;
      double between =
          Arrays.stream(means).map(mean -> (mean - grand) * (mean - grand)).sum()
              / (means.length - 1);
      within = covariance(0) * length / (length - 1);
      overall = covariance(0) + between;
    }

    double rHat() {
      return overall < NONE ? 1 : Math.min(HOPELESS, Math.sqrt(overall / within));
    }

    /** Geyer's estimate: correlations are summed in pairs of lags while the pairs are positive. */
    double effectiveSize() {
      double time = -1;
      for (int lag = 0; overall >= NONE && lag + 1 < Math.min(length, LONGEST_LAG); lag += 2) {
        double pair = (lag == 0 ? 1 : correlation(lag)) + correlation(lag + 1);
        if (pair <= 0) {
          break;
        }
        time += 2 * pair;
      }
      return centred.length / Math.max(1, time);
    }

    private double correlation(int lag) {
      return 1 - (within - covariance(lag)) / overall;
    }

    private double covariance(int lag) {
      double sum = 0;
      for (int start = 0; start < centred.length; start += length) {
        for (int i = start; i + lag < start + length; i++) {
          sum += centred[i] * centred[i + lag];
        }
      }
      return sum / centred.length;
    }
  }
}
