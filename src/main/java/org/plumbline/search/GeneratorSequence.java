package org.plumbline.search;

import java.util.SplittableRandom;

/** Offers each step to a problem's move generators in order, until one takes it. */
final class GeneratorSequence {
  private final MoveGenerator[] generators;

  GeneratorSequence(
      WorkingPlan plan, Frontier frontier, SearchParameters parameters, SplittableRandom random) {
    generators =
        plan.problem().moves().stream()
            .map(factory -> factory.create(plan, frontier, parameters, random))
            .toArray(MoveGenerator[]::new);
  }

  /** Returns the steps of effort taken, which are at least one. */
  int propose() {
    for (MoveGenerator generator : generators) {
      int steps = generator.propose();
      if (steps != MoveGenerator.PASS) {
        return steps;
      }
    }
    return 1;
  }
}
