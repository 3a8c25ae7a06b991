package org.plumbline.criteria.local.map;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;

/**
 * Bounds a score from above by ignoring connectedness and shape, and by letting a group take part
 * of a cell. The best such group takes the densest people first.
 */
final class DensestFirstBound {
  private DensestFirstBound() {}

  /** The cells that have unhappy people, densest first. */
  static int[] densestFirst(DeviatingGroupProblem problem) {
    return IntStream.range(0, problem.terrain().cells())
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
      double taken = Math.min(room, problem.terrain().people(cell));
      unhappy += taken * problem.density(cell);
      room -= taken;
    }
    return scoring.score(unhappy, size);
  }
}
