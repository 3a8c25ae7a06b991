package org.plumbline.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;

/**
 * Looks for the feasible plan that does most for a goal, by simulated annealing with partition
 * crossover, after a {@link Repair} if the start is not feasible. It is a heuristic, and proves
 * nothing. The same seed and effort give the same plan.
 */
public final class Search {
  /** The usual steps grow with this power of the moves that are possible in the start. */
  private static final double GROWTH = 0.75;

  private static final double STEPS_FOR_ONE_MOVE = 8000;
  private static final double MOST_STEPS = 6_000_000;
  private static final double STEPS_PER_MOVE_IN_A_CYCLE = 70;
  private static final int MOST_CYCLES = 40;
  private static final double COMBINING_EFFORT = 0.1;

  /**
   * The best plan found.
   *
   * @param goal the goal as the search has refined it
   */
  public record Result(Assignment plan, double cost, Goal goal) {}

  private final SearchProblem problem;
  private final Goal goal;
  private final double possibleMoves;

  public Search(SearchProblem problem, Goal goal) {
    this.problem = problem;
    this.goal = goal;
    possibleMoves = countPossibleMoves();
  }

  /**
   * Returns a feasible start itself when it finds nothing better, and is empty when it finds no
   * feasible plan.
   *
   * @param effort a multiple of the usual steps. Below one, it cuts the rounds first.
   */
  public Optional<Result> run(long seed, double effort) {
    SplittableRandom random = new SplittableRandom(seed);
    return repair(effort, random).map(start -> improve(start, effort, random));
  }

  private Optional<Assignment> repair(double effort, SplittableRandom random) {
    return new Repair(problem, goal.objective())
        .run(goal.parameters(), usualSteps() * effort, random);
  }

  private Result improve(Assignment start, double effort, SplittableRandom random) {
    Result best = new Result(start, cost(goal, start), goal);
    if (possibleMoves == 0 || problem.mostUnitsMoved() == 0) {
      return best;
    }
    int rounds = (int) Math.ceil(goal.parameters().rounds() * Math.min(1, effort));
    double steps = usualSteps() * effort / rounds;
    int cycles =
        (int) Math.min(MOST_CYCLES, Math.ceil(steps / possibleMoves / STEPS_PER_MOVE_IN_A_CYCLE));
    for (int round = 0; round < rounds; round++) {
      Assignment plan =
          new SearchRound(problem, start, best.goal(), steps, random).explore(best.plan(), cycles);
      Result found = measure(plan, best.goal());
      // The refined goal may show that the best plan so far costs more than was thought.
      double held = Math.max(best.cost(), cost(found.goal(), best.plan()));
      best =
          Costs.isLower(found.cost(), held) ? found : new Result(best.plan(), held, found.goal());
    }
    return best;
  }

  /**
   * Improves the first of several feasible plans with the best parts of the others. The goal's
   * objective must be exact.
   */
  public Result combine(List<Assignment> plans, long seed, double effort) {
    SplittableRandom random = new SplittableRandom(seed);
    Assignment pilotStart = repair(effort, random).orElse(plans.get(0));
    double steps = usualSteps() * effort * COMBINING_EFFORT;
    return measure(new SearchRound(problem, pilotStart, goal, steps, random).combine(plans), goal);
  }

  /** A feasible plan, without the moves that do nothing for this goal. */
  public Result prune(Assignment plan) {
    return measure(new MovePruner(new SearchState(problem, goal.objective(), plan)).prune(), goal);
  }

  private double usualSteps() {
    return goal.parameters().steps()
        * Math.min(MOST_STEPS, STEPS_FOR_ONE_MOVE * StrictMath.pow(possibleMoves, GROWTH));
  }

  private double cost(Goal current, Assignment plan) {
    return Costs.of(current, problem.reference().assignment(), plan);
  }

  private Result measure(Assignment plan, Goal current) {
    return current
        .refine(plan)
        .map(refined -> new Result(plan, refined.cost(), refined.goal()))
        .orElseGet(() -> new Result(plan, cost(current, plan), current));
  }

  /** The pairs of a unit and a district beside it that it may join, and the districts to open. */
  private long countPossibleMoves() {
    Neighbours graph = problem.reference().graph();
    Assignment start = problem.start();
    return problem.newDistricts().length
        + start
            .placed()
            .mapToLong(
                unit ->
                    IntStream.range(0, graph.degree(unit))
                        .map(i -> start.district(graph.neighbour(unit, i)))
                        .filter(to -> to != start.district(unit))
                        .distinct()
                        .filter(to -> problem.permits(unit, to))
                        .count())
            .sum();
  }
}
