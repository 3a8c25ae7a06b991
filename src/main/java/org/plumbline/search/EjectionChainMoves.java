package org.plumbline.search;

import java.util.SplittableRandom;
import org.plumbline.model.Neighbours;

/**
 * Proposes changes at random. Each starts with a unit, or a patch of them, crossing a border or
 * going home. Where that overfills or drains a district, further moves pass the excess on, back (a
 * swap) or to a third district (a chain). Where it overdraws the plan's allowances, another unit
 * goes home to pay for it.
 */
final class EjectionChainMoves {
  private static final double HOMECOMING = 0.15;
  private static final double DISTRICT_FIRST = 0.5;
  private static final double PATCH = 0.25;
  private static final double PATCH_GROWTH = 0.6;
  private static final double UNFORCED_LINK = 0.4;
  private static final int MOST_LINKS = 5;
  private static final int DRAWS = 3;

  private final WorkingPlan plan;
  private final PendingMoves moves;
  private final Frontier frontier;
  private final Neighbours neighbours;
  private final SplittableRandom random;

  EjectionChainMoves(SearchState state, Neighbours neighbours, SplittableRandom random) {
    plan = state.draft();
    moves = plan.pending();
    frontier = state.frontier();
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
      boolean linked = random.nextBoolean() ? relieve(moves.to(0)) : refill(moves.from(0));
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
    int district = FastRandom.below(plan.districts(), random);
    int edge = frontier.movable(district, random);
    return edge != UnitBuckets.NONE && (random.nextBoolean() ? push(edge) : pull(edge, district));
  }

  /** Makes one move against the latest broken limit. False if none is broken or none was found. */
  private boolean mend() {
    for (int move = moves.size() - 1; move >= 0; move--) {
      if (plan.isTooLarge(moves.to(move))) {
        return relieve(moves.to(move));
      }
      if (plan.isTooSmall(moves.from(move))) {
        return refill(moves.from(move));
      }
    }
    return plan.ledger().overdrawn() && sendHome();
  }

  private boolean sendHome() {
    for (int draw = 0; draw < DRAWS; draw++) {
      int unit = frontier.away(random);
      if (unit != UnitBuckets.NONE
          && canRejoin(unit, plan.home(unit))
          && move(unit, plan.home(unit))) {
        return true;
      }
    }
    return false;
  }

  private boolean canRejoin(int unit, int district) {
    for (int i = 0; i < neighbours.degree(unit); i++) {
      if (plan.district(neighbours.neighbour(unit, i)) == district) {
        return true;
      }
    }
    return plan.isEmpty(district);
  }

  /** Adds neighbours of the units moved so far, from the same district to the same. */
  private void growPatch() {
    do {
      int member = moves.unit(FastRandom.below(moves.size(), random));
      int degree = neighbours.degree(member);
      for (int i = 0, first = FastRandom.below(degree, random); i < degree; i++) {
        int next = around(member, first + i);
        if (plan.district(next) == moves.from(0) && move(next, moves.to(0))) {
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
          edge == UnitBuckets.NONE || plan.district(edge) != district
              ? lastToLeave(district)
              : edge,
          district)) {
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
    int degree = unit == UnitBuckets.NONE ? 0 : neighbours.degree(unit);
    for (int i = 0, first = FastRandom.below(degree, random); i < degree; i++) {
      if (move(unit, plan.district(around(unit, first + i)))) {
        return true;
      }
    }
    return false;
  }

  /** Moves one of the unit's neighbours into the district. */
  private boolean pull(int unit, int district) {
    int degree = neighbours.degree(unit);
    for (int i = 0, first = FastRandom.below(degree, random); i < degree; i++) {
      if (move(around(unit, first + i), district)) {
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
  private int around(int unit, int i) {
    int degree = neighbours.degree(unit);
    return neighbours.neighbour(unit, i < degree ? i : i - degree);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
