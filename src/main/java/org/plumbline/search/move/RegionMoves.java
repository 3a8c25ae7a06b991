package org.plumbline.search.move;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.plumbline.model.Neighbours;
import org.plumbline.search.Frontier;
import org.plumbline.search.MoveGenerator;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.UnionFind;
import org.plumbline.search.WorkingPlan;

/**
 * Proposes to move whole regions, where single units may not move alone: one across a border or
 * back home, and sometimes a second out of the district that took the first.
 */
public final class RegionMoves implements MoveGenerator {
  private static final double RETURN_HOME = 0.2;
  private static final double SECOND_REGION = 0.5;

  private final WorkingPlan plan;
  private final Frontier frontier;
  private final SplittableRandom random;
  private final Neighbours graph;
  private final int[][] companions;
  private final double shareOfSteps;

  private RegionMoves(
      WorkingPlan plan, Frontier frontier, SplittableRandom random, int[][] companions) {
    this.plan = plan;
    this.frontier = frontier;
    this.random = random;
    this.companions = companions;
    graph = plan.problem().reference().graph();
    long bound = Arrays.stream(companions).filter(units -> units.length > 1).count();
    shareOfSteps = (double) bound / plan.problem().reference().placedUnits();
  }

  /**
   * Takes each unit's region, or a negative number, under each of several divisions. Regions that
   * share a unit move together.
   */
  public static Factory factory(ReferencePlan reference, List<IntUnaryOperator> divisions) {
    int[] placed = reference.assignment().placed().toArray();
    UnionFind together = new UnionFind(reference.units());
    for (IntUnaryOperator regionOf : divisions) {
      Map<Integer, Integer> firstUnit = new HashMap<>();
      Arrays.stream(placed)
          .filter(unit -> regionOf.applyAsInt(unit) >= 0)
          .forEach(
              unit ->
                  together.union(
                      unit, firstUnit.computeIfAbsent(regionOf.applyAsInt(unit), first -> unit)));
    }
    int[][] companions = new int[reference.units()][0];
    for (List<Integer> set :
        Arrays.stream(placed).boxed().collect(Collectors.groupingBy(together::find)).values()) {
      int[] units = set.stream().mapToInt(unit -> unit).toArray();
      set.forEach(unit -> companions[unit] = units);
    }
    return (plan, frontier, parameters, random) ->
        new RegionMoves(plan, frontier, random, companions);
  }

  /** Each unit that it moves counts as a further step. */
  @Override
  public int propose() {
    if (random.nextDouble() >= shareOfSteps) {
      return PASS;
    }
    if (random.nextDouble() < RETURN_HOME) {
      moveWith(frontier.away(random), plan::home);
    } else {
      push(frontier.movable(random));
    }
    if (plan.pending().size() > 0 && random.nextDouble() < SECOND_REGION) {
      push(frontier.movable(plan.pending().to(0), random));
    }
    return 1 + plan.pending().size();
  }

  private void push(int unit) {
    if (unit == Frontier.NONE || plan.pending().includes(unit)) {
      return;
    }
    for (int i = 0, first = random.nextInt(graph.degree(unit)); i < graph.degree(unit); i++) {
      int to = plan.district(graph.neighbour(unit, (first + i) % graph.degree(unit)));
      if (plan.mayMove(unit, to)) {
        moveWith(unit, each -> to);
        return;
      }
    }
  }

  private void moveWith(int unit, IntUnaryOperator destination) {
    if (unit != Frontier.NONE) {
      for (int each : companions[unit]) {
        if (plan.mayMove(each, destination.applyAsInt(each))) {
          plan.move(each, destination.applyAsInt(each));
        }
      }
    }
  }
}
