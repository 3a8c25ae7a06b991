package org.plumbline.search.recom;

/** A set of units in two connected parts, neither empty. The arrays are the caller's to keep. */
public final class Cut {
  private final int[] first;
  private final int[] second;

  Cut(int[] first, int[] second) {
    this.first = first;
    this.second = second;
  }

  public int[] first() {
    return first;
  }

  public int[] second() {
    return second;
  }

  Cut swapped() {
    return new Cut(/* first= */ second, /* second= */ first);
  }
}
