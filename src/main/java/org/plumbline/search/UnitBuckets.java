package org.plumbline.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Numbered buckets of units, each unit in at most one, with constant time to put, take and draw.
 */
final class UnitBuckets {
  static final int NONE = -1;

  private final int[][] contents;
  private final int[] sizes;
  private final int[] bucketOf;
  private final int[] placeOf;

  UnitBuckets(int buckets, int units) {
    contents = new int[buckets][4];
    sizes = new int[buckets];
    bucketOf = new int[units];
    placeOf = new int[units];
    Arrays.fill(bucketOf, NONE);
  }

  /** Takes the unit out of its bucket, and puts it in this one, or in {@link #NONE}. */
  void put(int unit, int bucket) {
    int old = bucketOf[unit];
    if (old == bucket) {
      return;
    }
    if (old != NONE) {
      int last = contents[old][--sizes[old]];
      contents[old][placeOf[unit]] = last;
      placeOf[last] = placeOf[unit];
    }
    bucketOf[unit] = bucket;
    if (bucket != NONE) {
      if (sizes[bucket] == contents[bucket].length) {
        contents[bucket] = Arrays.copyOf(contents[bucket], 2 * sizes[bucket]);
      }
      placeOf[unit] = sizes[bucket];
      contents[bucket][sizes[bucket]++] = unit;
    }
  }

  /** A unit of the bucket at random, or {@link #NONE} if it is empty. */
  int draw(int bucket, SplittableRandom random) {
    return sizes[bucket] == 0 ? NONE : contents[bucket][FastRandom.below(sizes[bucket], random)];
  }
}
