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
 * Searches for one side's strongest candidate districts by multi-start simulated annealing, then
 * iterated local search from the best found, and last {@link PerCellImprovement}. It is a
 * heuristic: every candidate that it finds is valid, but it may miss stronger ones.
 */
final class DeviatingGroupSearch {
  private static final double MULTI_START_SHARE = 0.2;
  private static final double PERTURBATION_SHARE = 0.55;
  private static final double REFINEMENT_SHARE = 0.05;
  private static final double PER_CELL_SHARE = 0.2;

  /** The length of one run, for each cell that it starts with. */
  private static final int STEPS_PER_CELL = 150;

  /** The iterated local search begins with this many distinct candidates, and narrows to one. */
  private static final int POPULATION = 12;

  private static final int REFINED = 4;
  private static final double LEAST_TEMPERATURE = 0.04;
  private static final double GREATEST_TEMPERATURE = 0.25;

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
    problem = pool.problem();
    annealer = new CandidateAnnealer(pool, scoring, random);
    startingSets = new StartingSets(problem, random);
  }

  /** Adds to the pool, building on any candidates that it already has. */
  void run(long steps) {
    Optional<Coarsening> coarser = Coarsening.ifWorthwhile(problem, steps);
    if (coarser.isPresent()) {
      CandidatePool coarsePool = new CandidatePool(coarser.get().coarseProblem());
      long refinementSteps = (long) (2 * REFINEMENT_SHARE * steps);
      new DeviatingGroupSearch(coarsePool, scoring, random).run(steps - refinementSteps);
      coarser.get().project(coarsePool, pool);
      refine(refinementSteps);
    } else {
      multiStart((long) (MULTI_START_SHARE * steps));
      perturbBest((long) (PERTURBATION_SHARE * steps));
      refine((long) (REFINEMENT_SHARE * steps));
      new PerCellImprovement(pool, annealer).run((long) (PER_CELL_SHARE * steps));
    }
  }

  /**
   * Starts from the densest cell that no start has covered yet, and begins again when none is left.
   */
  private void multiStart(long steps) {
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
        left -=
            annealer.run(
                start, anchor, (long) STEPS_PER_CELL * start.length, 2 * randomTemperature());
      }
    }
  }

  private void perturbBest(long steps) {
    long left = steps;
    while (left > 0 && pool.strength() > 0) {
      for (CandidateDistrict parent : best(1 + (int) ((POPULATION - 1) * left / steps))) {
        long length = (long) STEPS_PER_CELL * parent.cells().length;
        left -=
            annealer.run(
                startingSets.perturb(parent),
                CandidateAnnealer.NO_ANCHOR,
                length,
                randomTemperature());
      }
    }
  }

  private void refine(long steps) {
    for (CandidateDistrict candidate : best(REFINED)) {
      annealer.run(
          candidate.cells(), CandidateAnnealer.NO_ANCHOR, steps / REFINED, LEAST_TEMPERATURE);
    }
  }

  private List<CandidateDistrict> best(int count) {
    return pool.leading(count, Comparator.comparingDouble(candidate -> -scoring.score(candidate)));
  }

  /** No one temperature suits every map, so each run draws its own. */
  private double randomTemperature() {
    return LEAST_TEMPERATURE
        * StrictMath.pow(GREATEST_TEMPERATURE / LEAST_TEMPERATURE, random.nextDouble());
  }
}
