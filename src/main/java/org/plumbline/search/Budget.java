package org.plumbline.search;

/** A cap on a sum over the whole plan, which is zero in the reference. It serves one thread. */
public interface Budget {
  double cap();

  /** What a move adds to the sum. The working plan still has the unit in {@code from}. */
  double use(int unit, int from, int to);
}
