package org.plumbline.measures.ensemble;

import java.util.Arrays;
import java.util.List;

/**
 * Convergence diagnostics for one statistic: the rank-normalised split R-hat and the effective
 * sample size of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021).
 *
 * <p>Each chain is cut in half, so that drift within a chain is detected. Values are replaced by
 * the normal scores of their ranks. R-hat compares the variance over all the halves with that
 * within each; it is taken of the values and of their distances from the median, and the worse
 * counts. Agreement is evidence, not proof: every chain may have missed the same plans.
 *
 * @param effectivePlans the effective sample size
 */
record ChainConvergence(double rHat, double effectivePlans) {
  static final double HIGHEST_R_HAT = 1.01;
  static final int FEWEST_EFFECTIVE_PLANS = 400;

  /** Stands for infinity, which JSON lacks: the chains are each stuck on a different value. */
  private static final double INFINITE_R_HAT = 99;

  private static final int LONGEST_LAG = 1000;

  boolean hasConverged() {
    return rHat <= HIGHEST_R_HAT && effectivePlans >= FEWEST_EFFECTIVE_PLANS;
  }

  /** Takes each chain's values in order. The ends of longer chains are left out. */
  static ChainConvergence of(List<double[]> chains) {
    int length = chains.stream().mapToInt(chain -> chain.length).min().orElseThrow() / 2;
    if (length < 2) {
      return new ChainConvergence(INFINITE_R_HAT, 0);
    }
    double[] values =
        chains.stream().flatMapToDouble(chain -> Arrays.stream(chain, 0, 2 * length)).toArray();
    double median = new Distribution(values).percentile(50);
    SplitChains bulk = new SplitChains(normalScores(values), length);
    SplitChains tails =
        new SplitChains(
            normalScores(Arrays.stream(values).map(value -> Math.abs(value - median)).toArray()),
            length);
    return new ChainConvergence(Math.max(bulk.rHat(), tails.rHat()), bulk.effectiveSize());
  }

  /** Ties share their middle rank. Tukey's lambda distribution approximates the normal quantile. */
  private static double[] normalScores(double[] values) {
    Distribution all = new Distribution(values);
    return Arrays.stream(values)
        .map(value -> (1 + all.shareBelow(value) - all.shareAbove(value)) / 2)
        .map(rank -> 4.91 * (StrictMath.pow(rank, 0.14) - StrictMath.pow(1 - rank, 0.14)))
        .toArray();
  }

  /** Half-chains of one length, end to end. */
  private static final class SplitChains {
    /** A variance of normal scores this small is a rounding error. */
    private static final double ZERO_VARIANCE = 1e-18;

    private final double[] centred;
    private final int length;
    private final double within;
    private final double overall;

    SplitChains(double[] values, int length) {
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
      return overall < ZERO_VARIANCE ? 1 : Math.min(INFINITE_R_HAT, Math.sqrt(overall / within));
    }

    /**
     * Geyer's initial positive sequence: correlations are summed in pairs of lags while the pairs
     * are positive.
     */
    double effectiveSize() {
      double autocorrelationTime = -1;
      for (int lag = 0;
          overall >= ZERO_VARIANCE && lag + 1 < Math.min(length, LONGEST_LAG);
          lag += 2) {
        double pair = (lag == 0 ? 1 : correlation(lag)) + correlation(lag + 1);
        if (pair <= 0) {
          break;
        }
        autocorrelationTime += 2 * pair;
      }
      return centred.length / Math.max(1, autocorrelationTime);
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
