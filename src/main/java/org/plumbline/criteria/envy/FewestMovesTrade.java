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
 * Finds the trade between two groups that raises the first's mean to the second's, or as near as
 * possible, and moves the fewest people. It is exact.
 *
 * <p>The fewest moves for a given gain is a convex, piecewise linear function, searched by the
 * parametric method of Eisner and Severance. Each minimum-cost flow with a price on moves finds one
 * breakpoint, until the two around the wanted gain are known to be adjacent. Cycles of moves then
 * lead from the lower toward the upper, and every intermediate seating is optimal for its gain.
 * With whole counts it stops at whole persons, just short of the wanted gain.
 */
final class FewestMovesTrade {
  /**
   * Each round finds a new breakpoint and about halves those left, so this is never reached in
   * practice.
   */
  private static final int MOST_ROUNDS = 100;

  private record Breakpoint(Seating seating, double gain, double moved) {}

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
    Breakpoint low = breakpoint(problem.seating());
    Breakpoint high = atPrice(0);
    double wanted = Math.min(high.gain(), gainToMeet());
    for (int round = 0; round < MOST_ROUNDS && high.moved() > low.moved(); round++) {
      double price = (high.gain() - low.gain()) / (high.moved() - low.moved());
      Breakpoint next = atPrice(price);
      if (next.gain() - low.gain() - price * (next.moved() - low.moved())
          <= problem.utilityTolerance()) {
        break;
      } else if (next.gain() >= wanted - problem.utilityTolerance()) {
        high = next;
      } else {
        low = next;
      }
    }
    return Optional.of(interpolate(low, high, wanted))
        .filter(trade -> breakpoint(trade).gain() > problem.utilityTolerance());
  }

  private Breakpoint atPrice(double price) {
    Seating now = problem.seating();
    ReseatingFlow.SeatValue value = (cohort, site) -> cohort == from ? problem.value(site) : 0;
    return breakpoint(
        ReseatingFlow.maximisingValue(now, new int[] {from, to}, now.held(from, to), value, price)
            .orElseThrow());
  }

  private Breakpoint breakpoint(Seating seating) {
    double gain =
        problem.utility(seating.held(from)) - problem.utility(problem.seating().held(from));
    return new Breakpoint(seating, gain, seating.movedFrom(problem.seating()));
  }

  private Seating interpolate(Breakpoint low, Breakpoint high, double wanted) {
    if (high.gain() <= wanted + problem.utilityTolerance()) {
      return high.seating();
    }
    boolean whole = problem.seating().isWhole(from, to);
    double missing = wanted - low.gain();
    List<MoveChain> made = new ArrayList<>();
    for (MoveChain cycle : ChainDecomposition.between(low.seating(), high.seating())) {
      double gain = cycle.gain(problem, from);
      if (problem.isBelow(0, gain) && missing > problem.utilityTolerance()) {
        double fitting =
            whole ? Math.floor((missing + problem.utilityTolerance()) / gain) : missing / gain;
        double people = Math.min(cycle.people(), fitting);
        made.add(cycle.withPeople(people));
        missing -= people * gain;
      }
    }
    return low.seating().after(made);
  }
}
