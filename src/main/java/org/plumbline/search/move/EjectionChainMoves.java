package org.plumbline.search.move;

import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;
import org.plumbline.search.FastRandom;
import org.plumbline.search.Frontier;
import org.plumbline.search.MoveGenerator;
import org.plumbline.search.PendingMoves;
import org.plumbline.search.WorkingPlan;

/**
 * Proposes ejection chains (Glover). Each starts with a unit, or a cluster of them, crossing a
 * border or going home. Where that overfills or drains a district, further moves pass the excess
 * back (a swap) or on to a third district. Where it exceeds a budget, another unit goes home.
 */
public final class EjectionChainMoves implements MoveGenerator {
  /** The chances of starting with a return home, and otherwise of drawing a district first. */
  private static final double RETURN_HOME = 0.15;

  private static final double DISTRICT_FIRST = 0.5;

  /** The chances of moving a cluster, and of adding one more unit to it. */
  private static final double CLUSTER = 0.25;

  private static final double CLUSTER_GROWTH = 0.6;

  /** The chance of a second move that no limit calls for. */
  private static final double OPTIONAL_EJECTION = 0.4;

  private static final int MOST_EJECTIONS = 5;
  private static final int DRAWS = 3;

  private final WorkingPlan plan;
  private final PendingMoves moves;
  private final Frontier frontier;
  private final Neighbours graph;
  private final SplittableRandom random;

  private EjectionChainMoves(WorkingPlan plan, Frontier frontier, SplittableRandom random) {
    this.plan = plan;
    this.frontier = frontier;
    this.random = random;
    moves = plan.pending();
    graph = plan.problem().reference().graph();
  }

  /** It takes every step that it is offered, so it goes last. */
  public static Factory factory() {
    return (plan, frontier, parameters, random) -> new EjectionChainMoves(plan, frontier, random);
  }

  @Override
  public int propose() {
    if (chance(RETURN_HOME) ? sendHome() : crossBorder()) {
      extendChain();
    }
    return 1;
  }

  private void extendChain() {
    if (chance(CLUSTER)) {
      growCluster();
    }
    if (chance(OPTIONAL_EJECTION)) {
      boolean ejected = random.nextBoolean() ? relieve(moves.to(0)) : refill(moves.from(0));
      if (!ejected) {
        return;
      }
    }
    for (int ejections = 0; ejections < MOST_EJECTIONS && mendLatestBreach(); ) {
      ejections++;
    }
  }

  /** Drawing a district first gives small ones their turn, where one unit can matter most. */
  private boolean crossBorder() {
    if (!chance(DISTRICT_FIRST)) {
      return push(frontier.movable(random));
    }
    int district = FastRandom.below(plan.districts(), random);
    int edge = frontier.movable(district, random);
    return edge != Frontier.NONE && (random.nextBoolean() ? push(edge) : pull(edge, district));
  }

  /** Makes one move. False if no size or budget is broken, or no move was found. */
  private boolean mendLatestBreach() {
    for (int move = moves.size() - 1; move >= 0; move--) {
      if (plan.isTooLarge(moves.to(move))) {
        return relieve(moves.to(move));
      }
      if (plan.isTooSmall(moves.from(move))) {
        return refill(moves.from(move));
      }
    }
    return plan.isOverBudget() && sendHome();
  }

  private boolean sendHome() {
    for (int draw = 0; draw < DRAWS; draw++) {
      int unit = frontier.away(random);
      if (unit != Frontier.NONE
          && canRejoin(unit, plan.home(unit))
          && move(unit, plan.home(unit))) {
        return true;
      }
    }
    return false;
  }

  private boolean canRejoin(int unit, int district) {
    for (int i = 0; i < graph.degree(unit); i++) {
      if (plan.district(graph.neighbour(unit, i)) == district) {
        return true;
      }
    }
    return plan.isEmpty(district);
  }

  /** Adds neighbours of the units moved so far, from the same district to the same. */
  private void growCluster() {
    do {
      int member = moves.unit(FastRandom.below(moves.size(), random));
      int degree = graph.degree(member);
      for (int i = 0, first = FastRandom.below(degree, random); i < degree; i++) {
        int next = neighbourCyclic(member, first + i);
        if (plan.district(next) == moves.from(0) && move(next, moves.to(0))) {
          break;
        }
      }
    } while (chance(CLUSTER_GROWTH));
  }

  private boolean relieve(int district) {
    for (int draw = 0; draw < DRAWS; draw++) {
      if (push(frontier.movable(district, random))) {
        return true;
      }
    }
    return false;
  }

  private boolean refill(int district) {
    for (int draw = 0; draw < DRAWS; draw++) {
      int edge = frontier.movable(district, random);
      boolean stillThere = edge != Frontier.NONE && plan.district(edge) == district;
      if (pull(stillThere ? edge : lastToLeave(district), district)) {
        return true;
      }
    }
    return false;
  }

  private int lastToLeave(int district) {
    int move = moves.size() - 1;
    while (moves.from(move) != district) {
      move--;
    }
    return moves.unit(move);
  }

  /** Moves the unit to a district that it touches. */
  private boolean push(int unit) {
    int degree = unit == Frontier.NONE ? 0 : graph.degree(unit);
    for (int i = 0, first = FastRandom.below(degree, random); i < degree; i++) {
      if (move(unit, plan.district(neighbourCyclic(unit, first + i)))) {
        return true;
      }
    }
    return false;
  }

  /** Moves one of the unit's neighbours into the district. */
  private boolean pull(int unit, int district) {
    int degree = graph.degree(unit);
    for (int i = 0, first = FastRandom.below(degree, random); i < degree; i++) {
      if (move(neighbourCyclic(unit, first + i), district)) {
        return true;
      }
    }
    return false;
  }

  private boolean move(int unit, int to) {
    boolean allowed = plan.mayMove(unit, to) && !moves.includes(unit);
    if (allowed) {
      plan.move(unit, to);
    }
    return allowed;
  }

  /** The unit's {@code i}-th neighbour, counting round its list at most twice. */
  private int neighbourCyclic(int unit, int i) {
    int degree = graph.degree(unit);
    return graph.neighbour(unit, i < degree ? i : i - degree);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
