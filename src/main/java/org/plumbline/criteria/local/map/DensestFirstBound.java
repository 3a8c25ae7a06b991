package org.plumbline.criteria.local.map;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;

/**
 * An upper bound on a score, from the fractional knapsack relaxation (Dantzig's bound). It ignores
 * connectedness and shape, and takes cells, or part of one, in order of their density of unhappy
 * people.
 */
final class DensestFirstBound {
  private DensestFirstBound() {}

  /** The cells that have unhappy people, densest first. */
  static int[] densestFirst(DeviatingGroupProblem problem) {
    return IntStream.range(0, problem.graph().cells())
        .filter(cell -> problem.unhappy(cell) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -problem.density(cell)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static double bound(DeviatingGroupProblem problem, CandidateScore scoring) {
    double size = scoring.bestSize(problem.rules());
    double room = size;
    double unhappy = 0;
    for (int cell : densestFirst(problem)) {
      double taken = Math.min(room, problem.graph().people(cell));
      unhappy += taken * problem.density(cell);
      room -= taken;
    }
    return scoring.score(unhappy, size);
  }
}
