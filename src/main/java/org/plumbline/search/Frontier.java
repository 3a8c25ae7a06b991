package org.plumbline.search;

import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;

/** The units worth drawing for a move: those on a district's edge, and those away from home. */
final class Frontier {
  private final Draft draft;
  private final Neighbours neighbours;
  private final UnitBags movable;
  private final UnitBags movableByDistrict;
  private final UnitBags away;

  Frontier(Limits limits, Draft draft) {
    this.draft = draft;
    neighbours = limits.neighbours();
    int units = neighbours.units();
    movable = new UnitBags(1, units);
    movableByDistrict = new UnitBags(limits.districts(), units);
    away = new UnitBags(1, units);
    for (int unit = 0; unit < units; unit++) {
      refile(unit);
    }
  }

  /** Takes in a change that is about to be committed. */
  void update(Change change) {
    for (int move = 0; move < change.size(); move++) {
      int unit = change.unit(move);
      refile(unit);
      for (int i = 0; i < neighbours.degree(unit); i++) {
        refile(neighbours.neighbour(unit, i));
      }
    }
  }

  private void refile(int unit) {
    boolean onEdge = false;
    for (int i = 0; i < neighbours.degree(unit) && !onEdge; i++) {
      onEdge = draft.mayMove(unit, draft.district(neighbours.neighbour(unit, i)));
    }
    movable.put(unit, onEdge ? 0 : UnitBags.NONE);
    movableByDistrict.put(unit, onEdge ? draft.district(unit) : UnitBags.NONE);
    away.put(unit, draft.district(unit) != draft.home(unit) ? 0 : UnitBags.NONE);
  }

  /** A unit that may join a district it touches; {@link UnitBags#NONE} if there is none. */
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
