package org.plumbline.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.plumbline.model.Assignment;

/** One round of the search: measures the scale of gains, builds an elite, anneals and prunes it. */
final class SearchRound {
  private static final double PILOT_SHARE = 0.02;
  private static final double COMBINING_SHARE = 0.5;
  private static final double DESCENT_SHARE = 0.02;

  /** The share of the peak at which an elite's annealing starts: too low to undo its parts. */
  private static final double ELITE_TEMPERATURE = 0.015;

  private final SearchProblem problem;
  private final Assignment pilotStart;
  private final Goal goal;
  private final double steps;
  private final SplittableRandom random;

  /** The best plan of the elite and of its explorer. Either may be the better. */
  private final List<BestPlan> bestPlans = new ArrayList<>();

  /** {@code pilotStart} is a feasible plan that has not been improved, so that moves still gain. */
  SearchRound(
      SearchProblem problem,
      Assignment pilotStart,
      Goal goal,
      double steps,
      SplittableRandom random) {
    this.problem = problem;
    this.pilotStart = pilotStart;
    this.goal = goal;
    this.steps = steps;
    this.random = random;
  }

  /** A plan that costs no more than {@code start}, from so many cycles of reheating. */
  Assignment explore(Assignment start, int cycles) {
    double share = goal.parameters().exploration();
    return improve(
        start,
        share,
        elite -> elite.explore(recordedAnnealer(start), (long) (share * steps), cycles));
  }

  /** A plan that costs no more than the first of these, and has the best parts of the others. */
  Assignment combine(List<Assignment> plans) {
    return improve(
        plans.get(0),
        COMBINING_SHARE,
        elite -> elite.combine(plans, (long) (COMBINING_SHARE * steps)));
  }

  private Assignment improve(Assignment start, double eliteShare, Consumer<EliteSolution> build) {
    double typicalGain = annealer(pilotStart).measureTypicalGain((long) (PILOT_SHARE * steps));
    if (typicalGain == 0) {
      return start;
    }
    Annealer annealer = recordedAnnealer(start);
    double hottest = goal.parameters().peakTemperature() * typicalGain;
    if (eliteShare > 0) {
      build.accept(new EliteSolution(annealer, typicalGain, hottest));
      hottest *= ELITE_TEMPERATURE;
    }
    annealer.anneal((1 - eliteShare) * steps, typicalGain, hottest);
    return descend(Collections.min(bestPlans, Comparator.comparingDouble(BestPlan::cost)).plan());
  }

  private Assignment descend(Assignment plan) {
    Annealer annealer = annealer(prune(plan));
    annealer.descend((long) (DESCENT_SHARE * steps));
    return prune(annealer.state().best().plan());
  }

  private Assignment prune(Assignment plan) {
    SearchState state = new SearchState(problem, goal.objective(), plan);
    new MergerOrientation(state).orient();
    return new MovePruner(state).prune();
  }

  private Annealer recordedAnnealer(Assignment start) {
    Annealer annealer = annealer(start);
    bestPlans.add(annealer.state().best());
    return annealer;
  }

  private Annealer annealer(Assignment start) {
    return new Annealer(
        new SearchState(problem, goal.objective(), start), goal.parameters(), random);
  }
}
