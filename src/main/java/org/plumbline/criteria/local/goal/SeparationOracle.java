package org.plumbline.criteria.local.goal;

import java.util.List;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.model.Assignment;

/** Looks for the candidate districts that count most against a plan. */
public interface SeparationOracle {
  /** A short search for one side's strongest candidates, which builds on these known ones. */
  CandidatePool probe(Assignment plan, int side, List<int[]> known, long seed);
}
