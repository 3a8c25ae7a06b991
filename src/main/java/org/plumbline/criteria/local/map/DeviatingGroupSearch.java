package org.plumbline.criteria.local.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;

/**
 * Looks for one side's strongest groups by many short runs of annealing. It sweeps the whole map,
 * breeds the leading groups, and last fills in the strongest group for each cell. It is a
 * heuristic: what it finds is real, but what it misses may exist.
 */
final class DeviatingGroupSearch {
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

  private final CandidatePool pool;
  private final DeviatingGroupProblem problem;
  private final CandidateScore scoring;
  private final SplittableRandom random;
  private final CandidateAnnealer annealer;
  private final StartingSets startingSets;

  DeviatingGroupSearch(CandidatePool pool, CandidateScore scoring, SplittableRandom random) {
    this.pool = pool;
    this.scoring = scoring;
    this.random = random;
    problem = pool.cause();
    annealer = new CandidateAnnealer(pool, scoring, random);
    startingSets = new StartingSets(problem, random);
  }

  /** Adds to the catalogue, building on any groups that it already has. */
  void run(long steps) {
    Optional<Coarsening> coarser = Coarsening.ifWorthwhile(problem, steps);
    if (coarser.isPresent()) {
      CandidatePool rough = new CandidatePool(coarser.get().cause());
      long polishing = (long) (2 * POLISH_SHARE * steps);
      new DeviatingGroupSearch(rough, scoring, random).run(steps - polishing);
      coarser.get().project(rough, pool);
      polish(polishing);
    } else {
      sweep((long) (SWEEP_SHARE * steps));
      breed((long) (BREEDING_SHARE * steps));
      polish((long) (POLISH_SHARE * steps));
      new PerCellImprovement(pool, annealer).run((long) (FILL_SHARE * steps));
    }
  }

  /**
   * Starts from the densest cell that no start has covered yet, and begins again when none is left.
   */
  private void sweep(long steps) {
    int[] seeds = DensestFirstBound.densestFirst(problem);
    BitSet covered = new BitSet();
    long left = steps;
    for (int i = 0; left > 0 && seeds.length > 0; i = (i + 1) % seeds.length) {
      if (i == 0) {
        covered.clear();
      }
      if (!covered.get(seeds[i])) {
        int[] start = startingSets.ball(seeds[i], scoring.bestSize(problem.rules()));
        Arrays.stream(start).forEach(covered::set);
        int anchor = random.nextBoolean() ? seeds[i] : CandidateAnnealer.NO_ANCHOR;
        left -= annealer.run(start, anchor, (long) STEPS_PER_CELL * start.length, 2 * heat());
      }
    }
  }

  private void breed(long steps) {
    long left = steps;
    while (left > 0 && pool.strength() > 0) {
      for (CandidateDistrict parent : leaders(1 + (int) ((POPULATION - 1) * left / steps))) {
        long length = (long) STEPS_PER_CELL * parent.cells().length;
        left -=
            annealer.run(startingSets.graft(parent), CandidateAnnealer.NO_ANCHOR, length, heat());
      }
    }
  }

  private void polish(long steps) {
    for (CandidateDistrict candidate : leaders(POLISHED)) {
      annealer.run(candidate.cells(), CandidateAnnealer.NO_ANCHOR, steps / POLISHED, LEAST_HEAT);
    }
  }

  private List<CandidateDistrict> leaders(int count) {
    return pool.leading(count, Comparator.comparingDouble(candidate -> -scoring.score(candidate)));
  }

  /** No one temperature suits every map, so each run draws its own. */
  private double heat() {
    return LEAST_HEAT * StrictMath.pow(MOST_HEAT / LEAST_HEAT, random.nextDouble());
  }
}
