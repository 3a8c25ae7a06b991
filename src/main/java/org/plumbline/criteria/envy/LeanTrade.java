package org.plumbline.criteria.envy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.seating.Chain;
import org.plumbline.criteria.seating.Difference;
import org.plumbline.criteria.seating.Reseating;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.Seating;

/**
 * The trade between two groups that lifts the first as far as the second's mean, or as near as it
 * can get, and moves the fewest people.
 *
 * <p>The fewest moves for a given gain is a convex curve. Each flow with a price on moves finds one
 * of its corners, until the two corners around the wanted gain are known to be adjacent. Cycles of
 * moves then lead from the lower corner toward the upper, and every stop on the way is on the
 * curve. With whole counts it stops at whole persons, just short of the wanted gain.
 */
final class LeanTrade {
  /**
   * Each round finds a new corner and about halves those left, so this is never reached in
   * practice.
   */
  private static final int MOST_ROUNDS = 100;

  private record Corner(Seating seating, double gain, double moved) {}

  private final Roster roster;
  private final int from;
  private final int to;

  LeanTrade(Roster roster, int from, int to) {
    this.roster = roster;
    this.from = from;
    this.to = to;
  }

  /** The gain at which the two means are equal. */
  double gainToMeet() {
    Seating now = roster.seating();
    return (roster.mean(now, to) - roster.mean(now, from))
        / (1 / now.people(from) + 1 / now.people(to));
  }

  /** Empty when no trade gains anything without passing the other group's mean. */
  Optional<Seating> find() {
    Corner low = corner(roster.seating());
    Corner high = atPrice(0);
    double wanted = Math.min(high.gain(), gainToMeet());
    for (int round = 0; round < MOST_ROUNDS && high.moved() > low.moved(); round++) {
      double price = (high.gain() - low.gain()) / (high.moved() - low.moved());
      Corner next = atPrice(price);
      if (next.gain() - low.gain() - price * (next.moved() - low.moved()) <= roster.noise()) {
        break;
      } else if (next.gain() >= wanted - roster.noise()) {
        high = next;
      } else {
        low = next;
      }
    }
    return Optional.of(advance(low, high, wanted))
        .filter(trade -> corner(trade).gain() > roster.noise());
  }

  private Corner atPrice(double price) {
    Seating now = roster.seating();
    Reseating.Worth worth = (cohort, site) -> cohort == from ? roster.value(site) : 0;
    return corner(
        Reseating.forMostWorth(now, new int[] {from, to}, now.held(from, to), worth, price)
            .orElseThrow());
  }

  private Corner corner(Seating seating) {
    double gain = roster.utility(seating.held(from)) - roster.utility(roster.seating().held(from));
    return new Corner(seating, gain, seating.movedFrom(roster.seating()));
  }

  private Seating advance(Corner low, Corner high, double wanted) {
    if (high.gain() <= wanted + roster.noise()) {
      return high.seating();
    }
    boolean whole = roster.seating().isWhole(from, to);
    double missing = wanted - low.gain();
    List<Chain> made = new ArrayList<>();
    for (Chain cycle : Difference.between(low.seating(), high.seating())) {
      double gain = cycle.gain(roster, from);
      if (roster.isBelow(0, gain) && missing > roster.noise()) {
        double fitting = whole ? Math.floor((missing + roster.noise()) / gain) : missing / gain;
        double people = Math.min(cycle.people(), fitting);
        made.add(cycle.times(people));
        missing -= people * gain;
      }
    }
    return low.seating().after(made);
  }
}
