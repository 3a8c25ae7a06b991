package org.plumbline.search;

import java.util.SplittableRandom;

/** Proposes one kind of change to a working plan, at random. It serves one thread. */
public interface MoveGenerator {
  /** What {@link #propose} returns to leave this step to the next generator. */
  int PASS = 0;

  /**
   * Leaves moves pending in the plan, and returns how many steps of effort that took. There may be
   * none, and they may break a limit.
   */
  int propose();

  /** Makes a generator for each working plan. */
  @FunctionalInterface
  interface Factory {
    MoveGenerator create(
        WorkingPlan plan, Frontier frontier, SearchParameters parameters, SplittableRandom random);
  }
}
