package org.plumbline.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Numbered bags of units, each unit in at most one, with constant time to put, take and draw. */
final class UnitBuckets {
  static final int NONE = -1;

  private final int[][] contents;
  private final int[] sizes;
  private final int[] bagOf;
  private final int[] placeOf;

  UnitBuckets(int bags, int units) {
    contents = new int[bags][4];
    sizes = new int[bags];
    bagOf = new int[units];
    placeOf = new int[units];
    Arrays.fill(bagOf, NONE);
  }

  /** Takes the unit out of its bag, and puts it in this one, or in {@link #NONE}. */
  void put(int unit, int bag) {
    int old = bagOf[unit];
    if (old == bag) {
      return;
    }
    if (old != NONE) {
      int last = contents[old][--sizes[old]];
      contents[old][placeOf[unit]] = last;
      placeOf[last] = placeOf[unit];
    }
    bagOf[unit] = bag;
    if (bag != NONE) {
      if (sizes[bag] == contents[bag].length) {
        contents[bag] = Arrays.copyOf(contents[bag], 2 * sizes[bag]);
      }
      placeOf[unit] = sizes[bag];
      contents[bag][sizes[bag]++] = unit;
    }
  }

  /** A unit of the bag at random, or {@link #NONE} if it is empty. */
  int draw(int bag, SplittableRandom random) {
    return sizes[bag] == 0 ? NONE : contents[bag][FastRandom.below(sizes[bag], random)];
  }
}
