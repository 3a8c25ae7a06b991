package org.plumbline.search;

import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;

/**
 * Proposes changes at random. Each starts with a unit, or a patch of them, crossing a border or
 * going home. Where that overfills or drains a district, further moves pass the excess on, back (a
 * swap) or to a third district (a chain). Where it overdraws the plan's allowances, another unit
 * goes home to pay for it.
 */
final class Moves {
  private static final double HOMECOMING = 0.15;
  private static final double DISTRICT_FIRST = 0.5;
  private static final double PATCH = 0.25;
  private static final double PATCH_GROWTH = 0.6;
  private static final double UNFORCED_LINK = 0.4;
  private static final int MOST_LINKS = 5;
  private static final int DRAWS = 3;

  private final Draft draft;
  private final Change change;
  private final Frontier frontier;
  private final Neighbours neighbours;
  private final SplittableRandom random;

  Moves(Walk walk, Neighbours neighbours, SplittableRandom random) {
    draft = walk.draft();
    change = draft.pending();
    frontier = walk.frontier();
    this.neighbours = neighbours;
    this.random = random;
  }

  /** Leaves a change pending in the draft. It may be empty, or break a limit. */
  void propose() {
    if (!(chance(HOMECOMING) ? sendHome() : crossBorder())) {
      return;
    }
    if (chance(PATCH)) {
      growPatch();
    }
    if (chance(UNFORCED_LINK)) {
      boolean linked = random.nextBoolean() ? relieve(change.to(0)) : refill(change.from(0));
      if (!linked) {
        return;
      }
    }
    for (int links = 0; links < MOST_LINKS && mend(); ) {
      links++;
    }
  }

  /** Drawing a district first gives small ones their turn, where one unit can matter most. */
  private boolean crossBorder() {
    if (!chance(DISTRICT_FIRST)) {
      return push(frontier.movable(random));
    }
    int district = Dice.below(draft.districts(), random);
    int edge = frontier.movable(district, random);
    return edge != UnitBags.NONE && (random.nextBoolean() ? push(edge) : pull(edge, district));
  }

  /** Makes one move against the latest broken limit. False if none is broken or none was found. */
  private boolean mend() {
    for (int move = change.size() - 1; move >= 0; move--) {
      if (draft.isTooLarge(change.to(move))) {
        return relieve(change.to(move));
      }
      if (draft.isTooSmall(change.from(move))) {
        return refill(change.from(move));
      }
    }
    return draft.ledger().overdrawn() && sendHome();
  }

  private boolean sendHome() {
    for (int draw = 0; draw < DRAWS; draw++) {
      int unit = frontier.away(random);
      if (unit != UnitBags.NONE
          && canRejoin(unit, draft.home(unit))
          && move(unit, draft.home(unit))) {
        return true;
      }
    }
    return false;
  }

  private boolean canRejoin(int unit, int district) {
    for (int i = 0; i < neighbours.degree(unit); i++) {
      if (draft.district(neighbours.neighbour(unit, i)) == district) {
        return true;
      }
    }
    return draft.isEmpty(district);
  }

  /** Adds neighbours of the units moved so far, from the same district to the same. */
  private void growPatch() {
    do {
      int member = change.unit(Dice.below(change.size(), random));
      int degree = neighbours.degree(member);
      for (int i = 0, first = Dice.below(degree, random); i < degree; i++) {
        int next = around(member, first + i);
        if (draft.district(next) == change.from(0) && move(next, change.to(0))) {
          break;
        }
      }
    } while (chance(PATCH_GROWTH));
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
      if (pull(
          edge == UnitBags.NONE || draft.district(edge) != district ? lastToLeave(district) : edge,
          district)) {
        return true;
      }
    }
    return false;
  }

  private int lastToLeave(int district) {
    int move = change.size() - 1;
    while (change.from(move) != district) {
      move--;
    }
    return change.unit(move);
  }

  /** Moves the unit to a district that it touches. */
  private boolean push(int unit) {
    int degree = unit == UnitBags.NONE ? 0 : neighbours.degree(unit);
    for (int i = 0, first = Dice.below(degree, random); i < degree; i++) {
      if (move(unit, draft.district(around(unit, first + i)))) {
        return true;
      }
    }
    return false;
  }

  /** Moves one of the unit's neighbours into the district. */
  private boolean pull(int unit, int district) {
    int degree = neighbours.degree(unit);
    for (int i = 0, first = Dice.below(degree, random); i < degree; i++) {
      if (move(around(unit, first + i), district)) {
        return true;
      }
    }
    return false;
  }

  private boolean move(int unit, int to) {
    boolean allowed = draft.mayMove(unit, to) && !change.includes(unit);
    if (allowed) {
      draft.move(unit, to);
    }
    return allowed;
  }

  /** The unit's {@code i}-th neighbour, counting round its list at most twice. */
  private int around(int unit, int i) {
    int degree = neighbours.degree(unit);
    return neighbours.neighbour(unit, i < degree ? i : i - degree);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
