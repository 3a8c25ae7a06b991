package org.plumbline.search;

import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;

/** The units that are worth drawing for a move. Each draw is {@link #NONE} if there is none. */
public final class Frontier {
  public static final int NONE = UnitBuckets.NONE;

  private final WorkingPlan plan;
  private final Neighbours graph;
  private final UnitBuckets movable;
  private final UnitBuckets movableByDistrict;
  private final UnitBuckets away;

  Frontier(WorkingPlan plan) {
    this.plan = plan;
    graph = plan.problem().reference().graph();
    int units = graph.units();
    movable = new UnitBuckets(1, units);
    movableByDistrict = new UnitBuckets(plan.districts(), units);
    away = new UnitBuckets(1, units);
    for (int unit = 0; unit < units; unit++) {
      classify(unit);
    }
  }

  /** Takes in moves that are about to be committed. */
  void update(PendingMoves moves) {
    for (int move = 0; move < moves.size(); move++) {
      int unit = moves.unit(move);
      classify(unit);
      for (int i = 0; i < graph.degree(unit); i++) {
        classify(graph.neighbour(unit, i));
      }
    }
  }

  private void classify(int unit) {
    boolean onEdge = false;
    for (int i = 0; i < graph.degree(unit) && !onEdge; i++) {
      onEdge = plan.mayMove(unit, plan.district(graph.neighbour(unit, i)));
    }
    movable.put(unit, onEdge ? 0 : NONE);
    movableByDistrict.put(unit, onEdge ? plan.district(unit) : NONE);
    away.put(unit, plan.mayMove(unit, plan.home(unit)) ? 0 : NONE);
  }

  /** A unit that may join a district that it touches. */
  public int movable(SplittableRandom random) {
    return movable.draw(0, random);
  }

  public int movable(int district, SplittableRandom random) {
    return movableByDistrict.draw(district, random);
  }

  /** A unit that is away from home and may return. */
  public int away(SplittableRandom random) {
    return away.draw(0, random);
  }
}
