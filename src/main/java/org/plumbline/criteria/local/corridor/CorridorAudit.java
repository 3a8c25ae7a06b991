package org.plumbline.criteria.local.corridor;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/**
 * Finds one side's strongest candidate districts on a line or ring by enumerating every interval.
 * It is exact, and takes time proportional to the units times the units in a candidate.
 */
public final class CorridorAudit {
  private final CandidatePool pool;
  private final DeviationRules rules;
  private final WorkingCandidate working;

  /**
   * The strength of each interval from the current start, by its last unit; -1 for no candidate.
   */
  private final double[] strengths;

  private CorridorAudit(DeviatingGroupProblem problem) {
    pool = new CandidatePool(problem);
    rules = problem.rules();
    working = new WorkingCandidate(problem);
    strengths = new double[problem.graph().cells()];
  }

  public static DeviationResult audit(
      DeviatingGroupProblem problem, List<CorridorSegment> segments) {
    CorridorAudit corridorAudit = new CorridorAudit(problem);
    for (CorridorSegment segment : segments) {
      for (int start = 0; start < segment.length(); start++) {
        corridorAudit.tryIntervalsFrom(segment, start);
      }
    }
    CandidatePool pool = corridorAudit.pool;
    return new DeviationResult(pool, pool.strength(), true, !pool.hasDeviatingGroup());
  }

  private void tryIntervalsFrom(CorridorSegment segment, int start) {
    int strongest = -1;
    int deviating = -1;
    int length = 0;
    working.reset();
    for (;
        start + length < segment.limit(start) && working.people() <= rules.maxPeople();
        length++) {
      working.flip(segment.unit(start + length));
      strengths[length] = working.isAllowed() ? working.strength() : -1;
      if (working.isAllowed()) {
        strongest = stronger(strongest, length);
        if (rules.deviates(working.unhappy(), working.people())) {
          deviating = stronger(deviating, length);
        }
      }
    }
    IntStream.of(strongest, deviating)
        .filter(last -> last >= 0)
        .distinct()
        .forEach(last -> pool.offer(segment.units(start, start + last + 1)));
    double strongestCovering = 0;
    for (int last = length - 1; last >= 0; last--) {
      strongestCovering = Math.max(strongestCovering, strengths[last]);
      pool.recordStrength(segment.unit(start + last), strongestCovering);
    }
  }

  private int stronger(int best, int other) {
    return best < 0 || strengths[other] > strengths[best] ? other : best;
  }
}
