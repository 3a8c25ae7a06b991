package org.plumbline.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The parity paper's Algorithm 1, for fixed sizes and with the step's sign set to climb: draw one
 * person, nudge the weights by step / √n, and average the iterates.
 */
final class StochasticBaseline {
  /** What the averaged weights prove, and the share of people whom their rule leaves off target. */
  record Result(double bound, double offTarget) {}

  private static final int DRAWS_BETWEEN_LOOKS = 100_000;

  private final ParityInstance instance;
  private final double[][] weights;
  private final double[][] summed;
  private final double[] cumulative;
  private final SplittableRandom random = new SplittableRandom(1);
  private long draws;

  StochasticBaseline(ParityInstance instance) {
    this.instance = instance;
    weights = new double[instance.sizes().length][instance.overall().length];
    summed = new double[weights.length][instance.overall().length];
    cumulative = instance.weights().clone();
    Arrays.parallelPrefix(cumulative, Double::sum);
  }

  Result run(double step, double seconds) {
    double end = CpuClock.seconds() + seconds;
    while (draws % DRAWS_BETWEEN_LOOKS != 0 || CpuClock.seconds() < end) {
      nudge(step / Math.sqrt((double) ++draws));
    }
    return judge(
        Arrays.stream(summed)
            .map(row -> Arrays.stream(row).map(sum -> sum / draws).toArray())
            .toArray(double[][]::new));
  }

  private void nudge(double step) {
    int unit =
        Math.min(
            cumulative.length - 1,
            Math.abs(Arrays.binarySearch(cumulative, random.nextDouble()) + 1));
    // The unit's shares stand for the drawn person's group, which can only lessen the noise.
    double[] chosen = weights[choice(unit, weights)];
    for (int group = 0; group < chosen.length; group++) {
      chosen[group] -= step * instance.shares()[unit][group];
    }
    for (int site = 0; site < weights.length; site++) {
      for (int group = 0; group < chosen.length; group++) {
        weights[site][group] += step * target(site, group);
        summed[site][group] += weights[site][group];
      }
    }
  }

  private double target(int site, int group) {
    return instance.sizes()[site] * instance.overall()[group];
  }

  private int choice(int unit, double[][] rule) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int site = 0; site < rule.length; site++) {
      double net = netCost(unit, site, rule);
      if (net < least) {
        least = net;
        best = site;
      }
    }
    return best;
  }

  private double netCost(int unit, int site, double[][] rule) {
    double net = instance.costs()[unit][site];
    for (int group = 0; group < rule[site].length; group++) {
      net -= instance.shares()[unit][group] * rule[site][group];
    }
    return net;
  }

  private Result judge(double[][] rule) {
    double bound = 0;
    double[][] received = new double[rule.length][instance.overall().length];
    for (int unit = 0; unit < cumulative.length; unit++) {
      int site = choice(unit, rule);
      bound += instance.weights()[unit] * netCost(unit, site, rule);
      for (int group = 0; group < rule[site].length; group++) {
        received[site][group] += instance.weights()[unit] * instance.shares()[unit][group];
      }
    }
    double offTarget = 0;
    for (int site = 0; site < rule.length; site++) {
      for (int group = 0; group < rule[site].length; group++) {
        bound += target(site, group) * rule[site][group];
        offTarget += Math.abs(received[site][group] - target(site, group)) / 2;
      }
    }
    return new Result(bound, offTarget);
  }
}
