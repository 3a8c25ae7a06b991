package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The figure by which a criterion compares plans.
 *
 * @param figure its name in a finding
 * @param margin the difference within which two of them are the same
 */
public record Headline(String figure, boolean lowerIsBetter, double margin) {
  /** Worse or better only if it is so against every other figure. Absent when there is none. */
  public Optional<String> compare(double own, DoubleStream others) {
    double[] gains = others.map(other -> lowerIsBetter ? other - own : own - other).toArray();
    if (gains.length == 0) {
      return Optional.empty();
    }
    if (Arrays.stream(gains).allMatch(gain -> gain > margin)) {
      return Optional.of("better");
    }
    return Optional.of(Arrays.stream(gains).allMatch(gain -> gain < -margin) ? "worse" : "same");
  }
}
