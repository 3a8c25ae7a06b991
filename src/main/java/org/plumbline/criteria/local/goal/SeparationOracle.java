package org.plumbline.criteria.local.goal;

import java.util.List;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.model.Assignment;

/** Looks for the groups that would object to a plan. */
public interface SeparationOracle {
  /** A short search for one side's strongest groups, which builds on these known ones. */
  CandidatePool probe(Assignment plan, int side, List<int[]> known, long seed);

  /** Audits the plan in full, and makes every later finding on it allow for these groups too. */
  void confront(Assignment plan, List<int[]> known);
}
