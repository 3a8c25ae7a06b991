package org.plumbline.search;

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
  private static final double STEPS_PER_OPENING = 2000;
  private static final double FEWEST_STEPS = 20_000;
  private static final double MOST_STEPS = 25_000_000;
  private static final double PILOT_SHARE = 0.02;
  private static final double DESCENT_SHARE = 0.03;

  /**
   * The best plan found.
   *
   * @param goal the goal with all that it has learnt on the way
   */
  public record Result(Assignment plan, double cost, Goal goal) {}

  private final Limits limits;
  private final Goal goal;
  private final Assignment audited;

  public Search(Limits limits, Goal goal) {
    this.limits = limits;
    this.goal = goal;
    audited = limits.frame().assignment();
  }

  /** {@code effort} is a multiple of the usual steps. Below one, it cuts the rounds first. */
  public Result run(long seed, double effort) {
    Result best = new Result(audited, goal.objective().cost(), goal);
    long openings = openings();
    if (openings == 0 || limits.movedUnits() == 0) {
      return best;
    }
    Tactics tactics = goal.tactics();
    int rounds = (int) Math.ceil(tactics.rounds() * Math.min(1, effort));
    double usual = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, STEPS_PER_OPENING * openings));
    SplittableRandom random = new SplittableRandom(seed);
    for (int round = 0; round < rounds; round++) {
      Assignment plan = improve(best, usual * tactics.steps() * effort / rounds, random);
      Result found = appraise(plan, best.goal());
      // What the goal has just learnt may show that the best plan was flattered.
      double held = Math.max(best.cost(), Costs.of(found.goal(), limits.frame(), best.plan()));
      best =
          Costs.isLower(found.cost(), held) ? found : new Result(best.plan(), held, found.goal());
    }
    return best;
  }

  private Assignment improve(Result from, double steps, SplittableRandom random) {
    Goal current = from.goal();
    Tactics tactics = current.tactics();
    double typicalGain =
        new Annealer(limits, walk(current, audited), tactics, random)
            .measureTypicalGain((long) (PILOT_SHARE * steps));
    if (typicalGain == 0) {
      return from.plan();
    }
    Walk annealed = walk(current, from.plan());
    new Annealer(limits, annealed, tactics, random).anneal((long) steps, typicalGain);
    Walk polished = walk(current, prune(current, annealed.best()));
    new Annealer(limits, polished, tactics, random).descend((long) (DESCENT_SHARE * steps));
    return prune(current, polished.best());
  }

  private Assignment prune(Goal current, Assignment plan) {
    return new Pruner(walk(current, plan), plan.units()).prune();
  }

  private Walk walk(Goal current, Assignment start) {
    return new Walk(limits, current.objective(), start);
  }

  private Result appraise(Assignment plan, Goal current) {
    return current
        .learn(plan)
        .map(lesson -> new Result(plan, lesson.cost(), lesson.goal()))
        .orElseGet(() -> new Result(plan, Costs.of(current, limits.frame(), plan), current));
  }

  /** The pairs of a unit and a district beside it that it may join: the size of the problem. */
  private long openings() {
    Neighbours neighbours = limits.neighbours();
    return IntStream.range(0, audited.units())
        .filter(audited::places)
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
