package org.plumbline.search;

import java.util.SplittableRandom;

/** Random whole numbers without the division that would dominate a step of the search. */
public final class FastRandom {
  private FastRandom() {}

  /** From 0 to one below {@code bound}, each as likely to within one part in 2^32 / bound. */
  public static int below(int bound, SplittableRandom random) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }
}
