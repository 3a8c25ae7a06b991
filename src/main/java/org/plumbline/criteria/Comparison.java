package org.plumbline.criteria;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** How a figure under the audited plan stands to the same figure under other plans. */
public enum Comparison {
  WORSE,
  SAME,
  BETTER;

  /**
   * Worse only if it is worse than every other figure by more than the margin, and likewise better.
   * Absent when there is no other figure.
   */
  public static Optional<Comparison> of(
      double figure, DoubleStream others, boolean lowerIsBetter, double margin) {
    List<Comparison> each =
        others
            .map(other -> lowerIsBetter ? other - figure : figure - other)
            .mapToObj(gain -> gain > margin ? BETTER : gain < -margin ? WORSE : SAME)
            .distinct()
            .toList();
    return each.isEmpty() ? Optional.empty() : Optional.of(each.size() == 1 ? each.get(0) : SAME);
  }
}
