package org.plumbline.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.plumbline.model.Assignment;

/** One round of the search: it measures the scale of gains, explores, anneals, and tidies up. */
final class SearchRound {
  private static final double PILOT_SHARE = 0.02;
  private static final double BLENDING_SHARE = 0.5;
  private static final double DESCENT_SHARE = 0.02;

  /** Low enough that what a keeper has collected does not melt. */
  private static final double HEAT_AFTER_COLLECTING = 0.015;

  private final Limits limits;
  private final Goal goal;
  private final double steps;
  private final SplittableRandom random;

  /** The best plan of each walk that has explored. Any of them may be the best of all. */
  private final List<BestPlan> finds = new ArrayList<>();

  SearchRound(Limits limits, Goal goal, double steps, SplittableRandom random) {
    this.limits = limits;
    this.goal = goal;
    this.steps = steps;
    this.random = random;
  }

  /** A plan that costs no more than {@code start}. A scout has so many cycles to find one. */
  Assignment explore(Assignment start, int cycles) {
    double share = goal.tactics().scouting();
    return improve(
        start, share, elite -> elite.follow(explorer(start), (long) (share * steps), cycles));
  }

  /** A plan that costs no more than the first of these, and has the best parts of the others. */
  Assignment blend(List<Assignment> plans) {
    return improve(
        plans.get(0), BLENDING_SHARE, elite -> elite.blend(plans, (long) (BLENDING_SHARE * steps)));
  }

  private Assignment improve(
      Assignment start, double collectingShare, Consumer<EliteSolution> collect) {
    double typicalGain =
        annealer(limits.frame().assignment()).measureTypicalGain((long) (PILOT_SHARE * steps));
    if (typicalGain == 0) {
      return start;
    }
    Annealer annealer = explorer(start);
    double hottest = goal.tactics().heat() * typicalGain;
    if (collectingShare > 0) {
      collect.accept(new EliteSolution(limits, annealer, typicalGain, hottest));
      hottest *= HEAT_AFTER_COLLECTING;
    }
    annealer.anneal((1 - collectingShare) * steps, typicalGain, hottest);
    return polish(Collections.min(finds, Comparator.comparingDouble(BestPlan::cost)).plan());
  }

  private Assignment polish(Assignment plan) {
    Annealer polisher = annealer(prune(plan));
    polisher.descend((long) (DESCENT_SHARE * steps));
    return prune(polisher.walk().best().plan());
  }

  private Assignment prune(Assignment plan) {
    SearchState state = walk(plan);
    new MergerOrientation(state, limits.units()).orient();
    return new MovePruner(state, plan.units()).prune();
  }

  private Annealer explorer(Assignment start) {
    Annealer explorer = annealer(start);
    finds.add(explorer.walk().best());
    return explorer;
  }

  private Annealer annealer(Assignment start) {
    return new Annealer(limits, walk(start), goal.tactics(), random);
  }

  private SearchState walk(Assignment start) {
    return new SearchState(limits, goal.objective(), start);
  }
}
