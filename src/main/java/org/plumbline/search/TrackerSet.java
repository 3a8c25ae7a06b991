package org.plumbline.search;

import java.util.stream.Stream;

/** Trackers that accept or refuse pending moves together. */
final class TrackerSet {
  private final ConstraintTracker[] trackers;

  TrackerSet(Stream<ConstraintTracker> trackers) {
    this.trackers = trackers.toArray(ConstraintTracker[]::new);
  }

  /** Applies the moves if every district that they touch then keeps every rule, and says so. */
  boolean applyIfKept(PendingMoves moves) {
    for (int tried = 0; tried < trackers.length; tried++) {
      trackers[tried].apply(moves);
      if (!isKept(trackers[tried], moves)) {
        undoFirst(tried + 1, moves);
        return false;
      }
    }
    return true;
  }

  void undo(PendingMoves moves) {
    undoFirst(trackers.length, moves);
  }

  private void undoFirst(int count, PendingMoves moves) {
    for (int tracker = 0; tracker < count; tracker++) {
      trackers[tracker].undo(moves);
    }
  }

  private static boolean isKept(ConstraintTracker tracker, PendingMoves moves) {
    for (int move = 0; move < moves.size(); move++) {
      if (tracker.violation(moves.from(move)) > 0 || tracker.violation(moves.to(move)) > 0) {
        return false;
      }
    }
    return tracker.planViolation() == 0;
  }
}
