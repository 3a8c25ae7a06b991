package org.plumbline.criteria.local.corridor;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.model.Tolerance;

/**
 * The balanced partition of a segment that needs the least β to be fair, though no less than the
 * study's own. It is found by bisection over {@link FairCuts}, and is exact unless the steps run
 * out: then the least β lies between the two figures.
 *
 * @param cuts the best partition found
 * @param reached the least β at which that partition is fair
 * @param proved a β below which no balanced partition is fair
 */
record LeastBeta(List<Integer> cuts, double reached, double proved) {
  /**
   * Tries the study's β, then bisects. Each answer moves its end of the range to a critical β that
   * some candidate has, so the ends meet.
   */
  static LeastBeta from(IntervalQueries intervals, List<Integer> balanced, long steps) {
    double target = intervals.rules().beta();
    LeastBeta known =
        new LeastBeta(balanced, UnhappyPrefixSums.criticalBetaOf(intervals, balanced), target);
    double beta = target;
    long left = steps;
    do {
      double rejected = Double.POSITIVE_INFINITY;
      Optional<List<Integer>> found = Optional.empty();
      int[] origins = intervals.origins();
      for (int i = 0; i < origins.length && found.isEmpty(); i++) {
        FairCuts search = new FairCuts(intervals, origins[i], beta);
        found = search.find(left);
        left -= search.steps();
        if (found.isEmpty() && !search.isExhausted()) {
          return known;
        }
        rejected = Math.min(rejected, search.leastRejectedBeta());
      }
      known =
          found.isPresent()
              ? known.withPartition(intervals, found.get())
              : known.withLowerBound(rejected);
      beta = known.proved();
      beta += Math.max(0, known.reached() * (1 - 4 * Tolerance.FIGURE) - beta) / 2;
    } while (!known.isExact());
    return known;
  }

  private LeastBeta withPartition(IntervalQueries intervals, List<Integer> better) {
    return new LeastBeta(better, UnhappyPrefixSums.criticalBetaOf(intervals, better), proved);
  }

  private LeastBeta withLowerBound(double criticalBeta) {
    return new LeastBeta(cuts, reached, criticalBeta);
  }

  boolean isExact() {
    return !DeviationRules.exceeds(reached, proved);
  }
}
