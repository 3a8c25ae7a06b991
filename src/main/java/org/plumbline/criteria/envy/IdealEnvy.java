package org.plumbline.criteria.envy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.envy.IdealEnvyDetails.Case;
import org.plumbline.criteria.envy.IdealEnvyDetails.SideOutcome;
import org.plumbline.model.Message;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.ChainDecomposition;
import org.plumbline.seating.MoveChain;
import org.plumbline.seating.ReseatingFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.seating.UnitPlacements;

/**
 * Builds a 1-relaxed envy-free allocation between two sides, by the algorithm of Yamaguchi and
 * co-authors.
 *
 * <p>It needs whole persons. It is exact, and always succeeds. It promises nothing between groups
 * on one side.
 */
final class IdealEnvy {
  static final String ID = "ideal-envy";

  private final SeatingProblem problem;
  private final Seating now;
  private final List<EnvySide> sides;
  private final int[] first;
  private final int[] second;

  IdealEnvy(SeatingProblem problem, List<EnvySide> sides) {
    this.problem = problem;
    this.sides = sides;
    now = problem.seating();
    first = sides.get(0).cohorts();
    second = sides.get(1).cohorts();
  }

  PlanAttempt compute() {
    double firstSize = now.people(first);
    double secondSize = now.people(second);
    EnvySide smaller = sides.get(firstSize < secondSize ? 0 : 1);
    EnvySide larger = sides.get(firstSize < secondSize ? 1 : 0);
    if (Math.min(firstSize, secondSize) == 0) {
      return new Omission(ID, Message.of("envy.ideal.empty-side", smaller.name()));
    }
    return firstSize == secondSize ? forEqualSides() : forUnequalSides(smaller, larger);
  }

  /** The larger side cannot fit in the smaller one's seats, and the smaller can do no better. */
  private PlanAttempt forUnequalSides(EnvySide smaller, EnvySide larger) {
    if (problem.isBelow(
        problem.mean(now, larger.cohorts()), problem.mean(now, smaller.cohorts()))) {
      return new Omission(
          ID, Message.of("envy.ideal.smaller-is-ahead", smaller.name(), larger.name()));
    }
    BestSeatsFlow flow = BestSeatsFlow.between(now, smaller.cohorts(), larger.cohorts());
    return plan(Case.UNEQUAL, flow.reseat(flow.bestSeats(problem.values())), 0);
  }

  private ComputedPlan forEqualSides() {
    if (perfectSwap(now).isEmpty()) {
      return plan(Case.KEPT, now, 0);
    }
    Seating balanced = balance();
    if (perfectSwap(balanced).isEmpty()) {
      return plan(Case.BALANCED, balanced, 0);
    }
    // The open chains run from sites with one more of the first side to sites with one fewer.
    List<MoveChain> paths =
        ChainDecomposition.between(
                balanced, intoSeatsOf(balanced, first, balanced.held(second)).orElseThrow())
            .stream()
            .filter(chain -> !chain.closed())
            .toList();
    Seating evened = balanced.after(paths);
    return plan(Case.EVENED, evened, Math.round(evened.movedFrom(balanced)));
  }

  /** An allocation in which each side holds exactly the seats that the other holds here. */
  private Optional<Seating> perfectSwap(Seating seating) {
    return intoSeatsOf(seating, first, seating.held(second))
        .flatMap(halfway -> intoSeatsOf(halfway, second, seating.held(first)));
  }

  private static Optional<Seating> intoSeatsOf(Seating seating, int[] side, double[] seats) {
    return ReseatingFlow.withFewestMoves(seating, side, seats);
  }

  /** The average of the plan and its perfect swap is a feasible flow, so an integral one exists. */
  private Seating balance() {
    double[] loads = now.held(EnvySide.cohorts(sides));
    double[] halves = Arrays.stream(loads).map(load -> Math.floor(load / 2)).toArray();
    double[] odd = Arrays.stream(loads).map(load -> load % 2).toArray();
    return ReseatingFlow.sharing(now, first, second, halves, odd).orElseThrow();
  }

  private ComputedPlan plan(Case taken, Seating seating, long pathMoves) {
    List<SideOutcome> outcomes = sides.stream().map(side -> outcome(side, seating)).toList();
    List<Message> caveats = new ArrayList<>();
    if (problem.groups().length > 2) {
      caveats.add(
          Message.of("envy.ideal.two-sides-only", sides.get(0).name(), sides.get(1).name()));
    }
    return ComputedPlan.of(ID, UnitPlacements.of(problem, seating))
        .withDetails(new IdealEnvyDetails(taken, outcomes, pathMoves))
        .withCaveats(caveats);
  }

  private SideOutcome outcome(EnvySide side, Seating seating) {
    return new SideOutcome(
        side.name(),
        side.groupNames(problem),
        now.people(side.cohorts()),
        problem.mean(now, side.cohorts()),
        problem.mean(seating, side.cohorts()));
  }
}
