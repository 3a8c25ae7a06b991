package org.plumbline.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/**
 * Looks for the plan within the limits that does most for a goal. It is a heuristic: it returns the
 * audited plan when it finds nothing better, and proves nothing. The same seed and effort give the
 * same plan.
 */
public final class Search {
  /** The usual steps grow a little more slowly than the problem: by this power of its openings. */
  private static final double GROWTH = 0.75;

  private static final double STEPS_FOR_ONE_OPENING = 8000;
  private static final double MOST_STEPS = 6_000_000;
  private static final double STEPS_PER_OPENING_IN_A_CYCLE = 70;
  private static final int MOST_CYCLES = 40;
  private static final double BLENDING_EFFORT = 0.1;

  /**
   * The best plan found.
   *
   * @param goal the goal with all that it has learnt on the way
   */
  public record Result(Assignment plan, double cost, Goal goal) {}

  private final Limits limits;
  private final Goal goal;
  private final Assignment audited;
  private final double openings;

  public Search(Limits limits, Goal goal) {
    this.limits = limits;
    this.goal = goal;
    audited = limits.frame().assignment();
    openings = countOpenings();
  }

  /** {@code effort} is a multiple of the usual steps. Below one, it cuts the rounds first. */
  public Result run(long seed, double effort) {
    Result best = new Result(audited, goal.objective().cost(), goal);
    if (openings == 0 || limits.movedUnits() == 0) {
      return best;
    }
    SearchParameters parameters = goal.tactics();
    int rounds = (int) Math.ceil(parameters.rounds() * Math.min(1, effort));
    double steps = usualSteps() * effort / rounds;
    int cycles =
        (int) Math.min(MOST_CYCLES, Math.ceil(steps / openings / STEPS_PER_OPENING_IN_A_CYCLE));
    SplittableRandom random = new SplittableRandom(seed);
    for (int round = 0; round < rounds; round++) {
      Assignment plan =
          new SearchRound(limits, best.goal(), steps, random).explore(best.plan(), cycles);
      Result found = appraise(plan, best.goal());
      // What the goal has just learnt may show that the best plan was flattered.
      double held = Math.max(best.cost(), Costs.of(found.goal(), limits.frame(), best.plan()));
      best =
          Costs.isLower(found.cost(), held) ? found : new Result(best.plan(), held, found.goal());
    }
    return best;
  }

  /**
   * Improves the first of several plans, which keep the limits, with the best parts of the others.
   * The goal's objective must be exact.
   */
  public Result blend(List<Assignment> plans, long seed, double effort) {
    double steps = usualSteps() * effort * BLENDING_EFFORT;
    return appraise(
        new SearchRound(limits, goal, steps, new SplittableRandom(seed)).blend(plans), goal);
  }

  /** A plan that keeps the limits, without the moves that do nothing for this goal. */
  public Result prune(Assignment plan) {
    return appraise(
        new MovePruner(new SearchState(limits, goal.objective(), plan), plan.units()).prune(),
        goal);
  }

  private double usualSteps() {
    return goal.tactics().steps()
        * Math.min(MOST_STEPS, STEPS_FOR_ONE_OPENING * StrictMath.pow(openings, GROWTH));
  }

  private Result appraise(Assignment plan, Goal current) {
    return current
        .learn(plan)
        .map(lesson -> new Result(plan, lesson.cost(), lesson.goal()))
        .orElseGet(() -> new Result(plan, Costs.of(current, limits.frame(), plan), current));
  }

  /** The pairs of a unit and a district beside it that it may join: the size of the problem. */
  private long countOpenings() {
    Neighbours neighbours = limits.neighbours();
    return audited
        .placed()
        .mapToLong(
            unit ->
                IntStream.range(0, neighbours.degree(unit))
                    .map(i -> audited.district(neighbours.neighbour(unit, i)))
                    .filter(to -> to != Assignment.UNASSIGNED && to != audited.district(unit))
                    .distinct()
                    .filter(to -> limits.allows(unit, to))
                    .count())
        .sum();
  }
}
