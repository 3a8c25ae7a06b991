package org.plumbline.criteria.envy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.seating.ChainDecomposition;
import org.plumbline.seating.MoveChain;
import org.plumbline.seating.ReseatingFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/**
 * The trade between two groups that lifts the first as far as the second's mean, or as near as it
 * can get, and moves the fewest people.
 *
 * <p>The fewest moves for a given gain is a convex curve. Each flow with a price on moves finds one
 * of its corners, until the two corners around the wanted gain are known to be adjacent. Cycles of
 * moves then lead from the lower corner toward the upper, and every stop on the way is on the
 * curve. With whole counts it stops at whole persons, just short of the wanted gain.
 */
final class FewestMovesTrade {
  /**
   * Each round finds a new corner and about halves those left, so this is never reached in
   * practice.
   */
  private static final int MOST_ROUNDS = 100;

  private record Corner(Seating seating, double gain, double moved) {}

  private final SeatingProblem problem;
  private final int from;
  private final int to;

  FewestMovesTrade(SeatingProblem problem, int from, int to) {
    this.problem = problem;
    this.from = from;
    this.to = to;
  }

  /** The gain at which the two means are equal. */
  double gainToMeet() {
    Seating now = problem.seating();
    return (problem.mean(now, to) - problem.mean(now, from))
        / (1 / now.people(from) + 1 / now.people(to));
  }

  /** Empty when no trade gains anything without passing the other group's mean. */
  Optional<Seating> find() {
    Corner low = corner(problem.seating());
    Corner high = atPrice(0);
    double wanted = Math.min(high.gain(), gainToMeet());
    for (int round = 0; round < MOST_ROUNDS && high.moved() > low.moved(); round++) {
      double price = (high.gain() - low.gain()) / (high.moved() - low.moved());
      Corner next = atPrice(price);
      if (next.gain() - low.gain() - price * (next.moved() - low.moved()) <= problem.noise()) {
        break;
      } else if (next.gain() >= wanted - problem.noise()) {
        high = next;
      } else {
        low = next;
      }
    }
    return Optional.of(advance(low, high, wanted))
        .filter(trade -> corner(trade).gain() > problem.noise());
  }

  private Corner atPrice(double price) {
    Seating now = problem.seating();
    ReseatingFlow.Worth worth = (cohort, site) -> cohort == from ? problem.value(site) : 0;
    return corner(
        ReseatingFlow.forMostWorth(now, new int[] {from, to}, now.held(from, to), worth, price)
            .orElseThrow());
  }

  private Corner corner(Seating seating) {
    double gain =
        problem.utility(seating.held(from)) - problem.utility(problem.seating().held(from));
    return new Corner(seating, gain, seating.movedFrom(problem.seating()));
  }

  private Seating advance(Corner low, Corner high, double wanted) {
    if (high.gain() <= wanted + problem.noise()) {
      return high.seating();
    }
    boolean whole = problem.seating().isWhole(from, to);
    double missing = wanted - low.gain();
    List<MoveChain> made = new ArrayList<>();
    for (MoveChain cycle : ChainDecomposition.between(low.seating(), high.seating())) {
      double gain = cycle.gain(problem, from);
      if (problem.isBelow(0, gain) && missing > problem.noise()) {
        double fitting = whole ? Math.floor((missing + problem.noise()) / gain) : missing / gain;
        double people = Math.min(cycle.people(), fitting);
        made.add(cycle.times(people));
        missing -= people * gain;
      }
    }
    return low.seating().after(made);
  }
}
