package org.plumbline.criteria.local.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Group;
import org.plumbline.criteria.local.definition.Patch;

/** Looks for one side's strongest groups: many short runs all over the map, then longer ones. */
final class GroupSearch {
  private static final int SURVEY_STEPS_PER_CELL = 500;

  private final Catalogue catalogue;
  private final Cause cause;
  private final Aim aim;
  private final Annealer annealer;
  private final Patch patch;

  GroupSearch(Catalogue catalogue, Aim aim, SplittableRandom random) {
    this.catalogue = catalogue;
    this.aim = aim;
    cause = catalogue.cause();
    annealer = new Annealer(catalogue, aim, random);
    patch = new Patch(cause);
  }

  void run(long steps) {
    survey(steps / 2);
    for (int count = 16; count >= 2; count /= 2) {
      for (Group group : catalogue.leading(count)) {
        annealer.run(group.cells(), Annealer.NO_ANCHOR, steps / 8 / count, 0.2);
      }
    }
  }

  private void survey(long steps) {
    int[] seeds = Relaxation.densestFirst(cause);
    BitSet covered = new BitSet();
    long left = steps;
    for (int i = 0; left > 0 && seeds.length > 0; i = (i + 1) % seeds.length) {
      if (i == 0) {
        covered.clear();
      }
      if (!covered.get(seeds[i])) {
        int[] start = ballAround(seeds[i]);
        long length = Math.min(left, (long) SURVEY_STEPS_PER_CELL * start.length);
        Arrays.stream(start).forEach(covered::set);
        annealer.run(start, seeds[i], length, 0.3);
        left -= length;
      }
    }
  }

  private int[] ballAround(int seed) {
    patch.reset(seed);
    for (int i = 1; i < patch.vicinitySize() && patch.people() < aim.bestSize(cause.rules()); i++) {
      patch.flip(patch.vicinity(i));
    }
    return patch.cells();
  }
}
