package org.plumbline.search;

import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;

/** The units worth drawing for a move: those on a district's edge, and those away from home. */
final class Frontier {
  private final WorkingPlan plan;
  private final Neighbours neighbours;
  private final UnitBuckets movable;
  private final UnitBuckets movableByDistrict;
  private final UnitBuckets away;

  Frontier(Limits limits, WorkingPlan plan) {
    this.plan = plan;
    neighbours = limits.neighbours();
    int units = neighbours.units();
    movable = new UnitBuckets(1, units);
    movableByDistrict = new UnitBuckets(limits.districts(), units);
    away = new UnitBuckets(1, units);
    for (int unit = 0; unit < units; unit++) {
      refile(unit);
    }
  }

  /** Takes in a change that is about to be committed. */
  void update(PendingMoves moves) {
    for (int move = 0; move < moves.size(); move++) {
      int unit = moves.unit(move);
      refile(unit);
      for (int i = 0; i < neighbours.degree(unit); i++) {
        refile(neighbours.neighbour(unit, i));
      }
    }
  }

  private void refile(int unit) {
    boolean onEdge = false;
    for (int i = 0; i < neighbours.degree(unit) && !onEdge; i++) {
      onEdge = plan.mayMove(unit, plan.district(neighbours.neighbour(unit, i)));
    }
    movable.put(unit, onEdge ? 0 : UnitBuckets.NONE);
    movableByDistrict.put(unit, onEdge ? plan.district(unit) : UnitBuckets.NONE);
    away.put(unit, plan.district(unit) != plan.home(unit) ? 0 : UnitBuckets.NONE);
  }

  /** A unit that may join a district it touches; {@link UnitBuckets#NONE} if there is none. */
  int movable(SplittableRandom random) {
    return movable.draw(0, random);
  }

  int movable(int district, SplittableRandom random) {
    return movableByDistrict.draw(district, random);
  }

  int away(SplittableRandom random) {
    return away.draw(0, random);
  }
}
