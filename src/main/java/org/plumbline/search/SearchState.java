package org.plumbline.search;

import java.util.List;
import org.plumbline.model.Assignment;

/** A feasible working plan, with its objective and its constraints' trackers kept in step. */
final class SearchState {
  private final WorkingPlan plan;
  private final Objective objective;
  private final TrackerSet quickTrackers;
  private final TrackerSet slowTrackers;
  private final Frontier frontier;
  private final BestPlan best;

  /** {@code objective} is at the reference, and {@code start} keeps the constraints. */
  SearchState(SearchProblem problem, Objective objective, Assignment start) {
    this.objective = objective;
    plan = new WorkingPlan(problem, start);
    plan.pending().applyTo(objective);
    plan.commit();
    List<ConstraintTracker> trackers = plan.newTrackers();
    quickTrackers = new TrackerSet(trackers.stream().filter(tracker -> !tracker.isSlow()));
    slowTrackers = new TrackerSet(trackers.stream().filter(ConstraintTracker::isSlow));
    frontier = new Frontier(plan);
    best = new BestPlan(start, objective.cost());
  }

  WorkingPlan plan() {
    return plan;
  }

  Objective objective() {
    return objective;
  }

  Frontier frontier() {
    return frontier;
  }

  /** The cheapest plan that this state has been at. */
  BestPlan best() {
    return best;
  }

  /**
   * Applies the pending moves to the objective, after which {@link #conclude} must follow. False if
   * there are none or they break a constraint, and then they are rolled back.
   */
  boolean attempt() {
    PendingMoves moves = plan.pending();
    if (moves.size() == 0 || !plan.keepsSizesAndBudgets() || !quickTrackers.applyIfKept(moves)) {
      plan.rollBack();
      return false;
    }
    plan.pending().applyTo(objective);
    return true;
  }

  /** Commits the attempted moves if they are wanted and the slow trackers agree, and says so. */
  boolean conclude(boolean wanted) {
    PendingMoves moves = plan.pending();
    if (wanted && slowTrackers.applyIfKept(moves)) {
      frontier.update(moves);
      best.update(plan, objective.cost());
      plan.commit();
      return true;
    }
    moves.undoIn(objective);
    quickTrackers.undo(moves);
    plan.rollBack();
    return false;
  }
}
