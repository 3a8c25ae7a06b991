package org.plumbline.criteria.spatial;

/**
 * A count for each unordered pair of districts, in a hash table with linear probing. Most of the
 * search's time goes on these look-ups, so nothing is boxed.
 */
final class PairCounts {
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final long FREE = 0;

  private long[] keys = new long[64];
  private int[] counts = new int[keys.length];
  private int taken;

  /** Adds to the count of two different districts, and returns the new count. */
  int add(int one, int other, int change) {
    long key = (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    int slot = slotOf(key);
    if (keys[slot] == FREE) {
      if (++taken > keys.length / 4) {
        grow();
        slot = slotOf(key);
      }
      keys[slot] = key;
    }
    counts[slot] += change;
    return counts[slot];
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * HASH_MULTIPLIER) >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != key && keys[slot] != FREE) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldCounts = counts;
    keys = new long[2 * oldKeys.length];
    counts = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != FREE) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        counts[slot] = oldCounts[old];
      }
    }
  }
}
