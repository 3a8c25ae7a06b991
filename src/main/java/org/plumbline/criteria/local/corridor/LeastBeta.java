package org.plumbline.criteria.local.corridor;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.local.definition.DeviationRules;

/**
 * The balanced partition of a stretch that needs the least β to be fair, though no less than the
 * study's own. Exact, unless the steps run out: then the least β lies between the two figures.
 *
 * @param cuts the best partition found
 * @param reached the least β at which that partition is fair
 * @param proved a β below which no balanced partition is fair
 */
record LeastBeta(List<Integer> cuts, double reached, double proved) {
  /**
   * Tries the study's β, then bisects. Each answer moves its end of the range to a pressure that
   * really occurs, so the ends meet.
   */
  static LeastBeta from(IntervalQueries intervals, List<Integer> balanced, long steps) {
    double target = intervals.rules().beta();
    LeastBeta known =
        new LeastBeta(balanced, UnhappyPrefixSums.pressureOf(intervals, balanced), target);
    double beta = target;
    long left = steps;
    do {
      double refused = Double.POSITIVE_INFINITY;
      Optional<List<Integer>> found = Optional.empty();
      int[] origins = intervals.origins();
      for (int i = 0; i < origins.length && found.isEmpty(); i++) {
        FairCuts search = new FairCuts(intervals, origins[i], beta);
        found = search.find(left);
        left -= search.steps();
        if (found.isEmpty() && !search.isExhausted()) {
          return known;
        }
        refused = Math.min(refused, search.leastRefused());
      }
      known = found.isPresent() ? known.reaching(intervals, found.get()) : known.proving(refused);
      beta = known.proved();
      beta += Math.max(0, known.reached() * (1 - 4 * DeviationRules.ROUNDING) - beta) / 2;
    } while (!known.isExact());
    return known;
  }

  private LeastBeta reaching(IntervalQueries intervals, List<Integer> better) {
    return new LeastBeta(better, UnhappyPrefixSums.pressureOf(intervals, better), proved);
  }

  private LeastBeta proving(double pressure) {
    return new LeastBeta(cuts, reached, pressure);
  }

  boolean isExact() {
    return !DeviationRules.exceeds(reached, proved);
  }
}
