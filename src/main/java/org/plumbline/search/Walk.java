package org.plumbline.search;

import org.plumbline.model.Assignment;

/** A draft, its objective and its pieces, kept in step as changes are tried. */
final class Walk {
  private final Draft draft;
  private final Objective objective;
  private final Pieces pieces;
  private final Frontier frontier;
  private final BestPlan best;

  /** {@code objective} is at the audited plan, and {@code start} keeps the limits. */
  Walk(Limits limits, Objective objective, Assignment start) {
    this.objective = objective;
    draft = new Draft(limits);
    for (int unit = 0; unit < start.units(); unit++) {
      if (start.district(unit) != draft.district(unit)) {
        draft.move(unit, start.district(unit));
      }
    }
    tell();
    draft.commit();
    pieces = new Pieces(limits.frame(), start);
    frontier = new Frontier(limits, draft);
    best = new BestPlan(start, objective.cost());
  }

  Draft draft() {
    return draft;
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
    if (draft.pending().size() == 0 || !draft.fits()) {
      draft.rollBack();
      return false;
    }
    tell();
    return true;
  }

  /** Keeps the attempted change if it is wanted and splits no district, and says whether it did. */
  boolean conclude(boolean wanted) {
    Change change = draft.pending();
    if (wanted && pieces.admit(change)) {
      frontier.update(change);
      best.follow(draft, objective.cost());
      draft.commit();
      return true;
    }
    for (int move = change.size() - 1; move >= 0; move--) {
      objective.move(change.unit(move), change.to(move), change.from(move));
    }
    draft.rollBack();
    return false;
  }

  private void tell() {
    Change change = draft.pending();
    for (int move = 0; move < change.size(); move++) {
      objective.move(change.unit(move), change.from(move), change.to(move));
    }
  }
}
