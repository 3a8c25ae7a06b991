package org.plumbline.search;

/** A budget whose {@link #use} also updates counts of its own, so it must hear of a rollback. */
public interface StatefulBudget extends Budget {
  /** Takes back the latest move not yet taken back. The working plan has already done so. */
  void undo(int unit, int from, int to);
}
