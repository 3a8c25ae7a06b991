package org.plumbline.search;

import org.plumbline.model.Assignment;

/** A draft, its objective and its pieces, kept in step as changes are tried. */
final class SearchState {
  private final WorkingPlan plan;
  private final Objective objective;
  private final ContiguityTracker contiguity;
  private final Frontier frontier;
  private final BestPlan best;

  /** {@code objective} is at the audited plan, and {@code start} keeps the limits. */
  SearchState(Limits limits, Objective objective, Assignment start) {
    this.objective = objective;
    plan = new WorkingPlan(limits);
    for (int unit = 0; unit < start.units(); unit++) {
      if (start.district(unit) != plan.district(unit)) {
        plan.move(unit, start.district(unit));
      }
    }
    tell();
    plan.commit();
    contiguity = new ContiguityTracker(limits.frame(), start);
    frontier = new Frontier(limits, plan);
    best = new BestPlan(start, objective.cost());
  }

  WorkingPlan draft() {
    return plan;
  }

  Objective objective() {
    return objective;
  }

  Frontier frontier() {
    return frontier;
  }

  /** The cheapest plan that the walk has been at. */
  BestPlan best() {
    return best;
  }

  /**
   * Lets the objective hear the draft's pending change, after which {@link #conclude} must follow.
   * False if there is none or it breaks a limit, and then it is rolled back.
   */
  boolean attempt() {
    if (plan.pending().size() == 0 || !plan.fits()) {
      plan.rollBack();
      return false;
    }
    tell();
    return true;
  }

  /** Keeps the attempted change if it is wanted and splits no district, and says whether it did. */
  boolean conclude(boolean wanted) {
    PendingMoves moves = plan.pending();
    if (wanted && contiguity.admit(moves)) {
      frontier.update(moves);
      best.follow(plan, objective.cost());
      plan.commit();
      return true;
    }
    for (int move = moves.size() - 1; move >= 0; move--) {
      objective.move(moves.unit(move), moves.to(move), moves.from(move));
    }
    plan.rollBack();
    return false;
  }

  private void tell() {
    PendingMoves moves = plan.pending();
    for (int move = 0; move < moves.size(); move++) {
      objective.move(moves.unit(move), moves.from(move), moves.to(move));
    }
  }
}
