package org.plumbline.seating;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Tolerance;

/**
 * Rounds one cohort's counts to whole persons by the largest remainder (Hamilton) method. Each
 * district's total is rounded to the nearest whole number.
 */
final class LargestRemainder {
  private LargestRemainder() {}

  /** Of units with equal remainders, the earlier is rounded up first. */
  static double[] round(double[] counts, Assignment plan) {
    double[] rounded = Arrays.stream(counts).map(Math::floor).toArray();
    Map<Integer, List<Integer>> fractionalByDistrict =
        IntStream.range(0, counts.length)
            .filter(unit -> counts[unit] > rounded[unit])
            .boxed()
            .collect(Collectors.groupingBy(plan::district));
    ToDoubleFunction<Integer> remainder = unit -> counts[unit] - Math.floor(counts[unit]);
    for (List<Integer> units : fractionalByDistrict.values()) {
      // The tolerance makes a sum of exactly one half round up, whatever order it was added in.
      long roundedUp = Math.round(units.stream().mapToDouble(remainder).sum() + Tolerance.FIGURE);
      units.stream()
          .sorted(Comparator.comparingDouble(remainder).reversed())
          .limit(roundedUp)
          .forEach(unit -> rounded[unit]++);
    }
    return rounded;
  }
}
