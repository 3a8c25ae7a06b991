package org.plumbline.search.constraint;

import org.plumbline.search.ConstraintTracker;
import org.plumbline.search.PendingMoves;

/**
 * A rule on {@link DistrictOutlines}, which are too slow to update for every move that is tried.
 */
abstract class OutlineTracker implements ConstraintTracker {
  final DistrictOutlines outlines;

  OutlineTracker(DistrictOutlines outlines) {
    this.outlines = outlines;
  }

  @Override
  public void apply(PendingMoves moves) {
    for (int move = 0; move < moves.size(); move++) {
      move(moves.unit(move), moves.from(move), moves.to(move));
    }
  }

  @Override
  public void undo(PendingMoves moves) {
    for (int move = moves.size() - 1; move >= 0; move--) {
      move(moves.unit(move), moves.to(move), moves.from(move));
    }
  }

  void move(int unit, int from, int to) {
    outlines.move(unit, from, to);
  }

  @Override
  public boolean isSlow() {
    return true;
  }
}
