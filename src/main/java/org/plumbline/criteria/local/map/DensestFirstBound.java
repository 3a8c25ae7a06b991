package org.plumbline.criteria.local.map;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.Cause;

/**
 * Bounds a score from above by ignoring connectedness and shape, and by letting a group take part
 * of a cell. The best such group takes the densest people first.
 */
final class DensestFirstBound {
  private DensestFirstBound() {}

  /** The cells that have unhappy people, densest first. */
  static int[] densestFirst(Cause cause) {
    return IntStream.range(0, cause.terrain().cells())
        .filter(cell -> cause.unhappy(cell) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(cell -> -cause.density(cell)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static double bound(Cause cause, Aim aim) {
    double size = aim.bestSize(cause.rules());
    double room = size;
    double unhappy = 0;
    for (int cell : densestFirst(cause)) {
      double taken = Math.min(room, cause.terrain().people(cell));
      unhappy += taken * cause.density(cell);
      room -= taken;
    }
    return aim.score(unhappy, size);
  }
}
