package org.plumbline.search;

import java.util.Optional;
import java.util.SplittableRandom;
import org.plumbline.model.Assignment;

/**
 * Looks for a feasible plan near a start that breaks the constraints, by simulated annealing on the
 * {@link Violations}, reheated a few times. Where the start is better than the reference, the early
 * cycles also try to keep its gain. It is a heuristic: finding none proves nothing.
 */
final class Repair {
  private static final int CYCLES = 8;

  /** Temperatures are in the violations' own measure. Each cycle starts hotter than the last. */
  private static final double FIRST_PEAK = 0.1;

  private static final double LAST_PEAK = 2;
  private static final double COLDEST = 0.02;

  /** What a unit pays to leave its district in the start, so that sound parts are left alone. */
  private static final double DEPARTURE = 0.1;

  private final Assignment start;
  private final WorkingPlan plan;
  private final Violations violations;
  private final Objective objective;

  /** Where the start gains on the reference, one over its gain for each unit moved; else zero. */
  private final double costWeight;

  Repair(SearchProblem problem, Objective objective) {
    this.objective = objective;
    start = problem.start();
    plan = new WorkingPlan(problem, start);
    double referenceCost = objective.surrogate();
    plan.pending().applyTo(objective);
    double gain = referenceCost - objective.surrogate();
    costWeight = gain > 0 ? plan.pending().size() / gain : 0;
    plan.commit();
    violations = new Violations(plan);
  }

  /** The first feasible plan met within about so many steps, which is the start if that is one. */
  Optional<Assignment> run(SearchParameters parameters, double steps, SplittableRandom random) {
    if (violations.isNone()) {
      return Optional.of(start);
    }
    Frontier frontier = new Frontier(plan);
    GeneratorSequence generators = new GeneratorSequence(plan, frontier, parameters, random);
    double cycleSteps = steps / CYCLES;
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      double peak = Annealer.geometric(FIRST_PEAK, LAST_PEAK, cycle / (CYCLES - 1.0));
      double weight = costWeight * (1 - cycle / (CYCLES - 1.0));
      for (long step = 0; step < cycleSteps; ) {
        double before = violations.total() + weight * objective.surrogate();
        step += generators.propose();
        violations.apply();
        plan.pending().applyTo(objective);
        double loss =
            violations.total() + weight * objective.surrogate() - before + DEPARTURE * departures();
        if (Annealer.accepts(loss / Annealer.geometric(peak, COLDEST, step / cycleSteps), random)) {
          frontier.update(plan.pending());
          plan.commit();
          if (violations.isNone()) {
            return Optional.of(plan.toAssignment());
          }
        } else {
          plan.pending().undoIn(objective);
          violations.rollBack();
        }
      }
    }
    return Optional.empty();
  }

  /** How many more units the pending moves take from their districts in the start. */
  private int departures() {
    PendingMoves moves = plan.pending();
    int departures = 0;
    for (int move = 0; move < moves.size(); move++) {
      int first = start.district(moves.unit(move));
      departures += (moves.from(move) == first ? 1 : 0) - (moves.to(move) == first ? 1 : 0);
    }
    return departures;
  }
}
