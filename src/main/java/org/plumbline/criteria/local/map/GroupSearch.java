package org.plumbline.criteria.local.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Group;

/**
 * Looks for one side's strongest groups by many short runs of annealing. It sweeps the whole map,
 * breeds the leading groups, and last fills in the strongest group for each cell. It is a
 * heuristic: what it finds is real, but what it misses may exist.
 */
final class GroupSearch {
  private static final double SWEEP_SHARE = 0.2;
  private static final double BREEDING_SHARE = 0.55;
  private static final double POLISH_SHARE = 0.05;
  private static final double FILL_SHARE = 0.2;

  /** The length of one run, for each cell that it starts with. */
  private static final int STEPS_PER_CELL = 150;

  /** Breeding begins with this many distinct groups, and narrows to one. */
  private static final int POPULATION = 12;

  private static final int POLISHED = 4;
  private static final double LEAST_HEAT = 0.04;
  private static final double MOST_HEAT = 0.25;

  private final Catalogue catalogue;
  private final Cause cause;
  private final Aim aim;
  private final SplittableRandom random;
  private final GroupAnnealer annealer;
  private final Starts starts;

  GroupSearch(Catalogue catalogue, Aim aim, SplittableRandom random) {
    this.catalogue = catalogue;
    this.aim = aim;
    this.random = random;
    cause = catalogue.cause();
    annealer = new GroupAnnealer(catalogue, aim, random);
    starts = new Starts(cause, random);
  }

  /** Adds to the catalogue, building on any groups that it already has. */
  void run(long steps) {
    Optional<Coarsening> coarser = Coarsening.ifWorthwhile(cause, steps);
    if (coarser.isPresent()) {
      Catalogue rough = new Catalogue(coarser.get().cause());
      long polishing = (long) (2 * POLISH_SHARE * steps);
      new GroupSearch(rough, aim, random).run(steps - polishing);
      coarser.get().project(rough, catalogue);
      polish(polishing);
    } else {
      sweep((long) (SWEEP_SHARE * steps));
      breed((long) (BREEDING_SHARE * steps));
      polish((long) (POLISH_SHARE * steps));
      new Infill(catalogue, annealer).run((long) (FILL_SHARE * steps));
    }
  }

  /**
   * Starts from the densest cell that no start has covered yet, and begins again when none is left.
   */
  private void sweep(long steps) {
    int[] seeds = DensestFirstBound.densestFirst(cause);
    BitSet covered = new BitSet();
    long left = steps;
    for (int i = 0; left > 0 && seeds.length > 0; i = (i + 1) % seeds.length) {
      if (i == 0) {
        covered.clear();
      }
      if (!covered.get(seeds[i])) {
        int[] start = starts.ball(seeds[i], aim.bestSize(cause.rules()));
        Arrays.stream(start).forEach(covered::set);
        int anchor = random.nextBoolean() ? seeds[i] : GroupAnnealer.NO_ANCHOR;
        left -= annealer.run(start, anchor, (long) STEPS_PER_CELL * start.length, 2 * heat());
      }
    }
  }

  private void breed(long steps) {
    long left = steps;
    while (left > 0 && catalogue.strength() > 0) {
      for (Group parent : leaders(1 + (int) ((POPULATION - 1) * left / steps))) {
        long length = (long) STEPS_PER_CELL * parent.cells().length;
        left -= annealer.run(starts.graft(parent), GroupAnnealer.NO_ANCHOR, length, heat());
      }
    }
  }

  private void polish(long steps) {
    for (Group group : leaders(POLISHED)) {
      annealer.run(group.cells(), GroupAnnealer.NO_ANCHOR, steps / POLISHED, LEAST_HEAT);
    }
  }

  private List<Group> leaders(int count) {
    return catalogue.leading(count, Comparator.comparingDouble(group -> -aim.score(group)));
  }

  /** No one temperature suits every map, so each run draws its own. */
  private double heat() {
    return LEAST_HEAT * StrictMath.pow(MOST_HEAT / LEAST_HEAT, random.nextDouble());
  }
}
