package org.plumbline.criteria.local.corridor;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.WorkingCandidate;

/**
 * Surveys one side's groups on a line or ring by trying every interval. It is exact, and takes time
 * in proportion to the units times the units in a group.
 */
public final class CorridorAudit {
  private final CandidatePool pool;
  private final DeviationRules rules;
  private final WorkingCandidate working;

  /** The strength of each interval from the current start, by its last unit; -1 for no group. */
  private final double[] strengths;

  private CorridorAudit(DeviatingGroupProblem problem) {
    pool = new CandidatePool(problem);
    rules = problem.rules();
    working = new WorkingCandidate(problem);
    strengths = new double[problem.terrain().cells()];
  }

  public static DeviationResult survey(
      DeviatingGroupProblem problem, List<CorridorSegment> stretches) {
    CorridorAudit audit = new CorridorAudit(problem);
    for (CorridorSegment segment : stretches) {
      for (int start = 0; start < segment.length(); start++) {
        audit.tryIntervalsFrom(segment, start);
      }
    }
    CandidatePool pool = audit.pool;
    return new DeviationResult(pool, pool.strength(), true, !pool.hasDeviatingGroup());
  }

  private void tryIntervalsFrom(CorridorSegment segment, int start) {
    int strongest = -1;
    int deviating = -1;
    int length = 0;
    working.reset();
    for (; start + length < segment.limit(start) && working.people() <= rules.most(); length++) {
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
    double reaching = 0;
    for (int last = length - 1; last >= 0; last--) {
      reaching = Math.max(reaching, strengths[last]);
      pool.note(segment.unit(start + last), reaching);
    }
  }

  private int stronger(int holder, int challenger) {
    return holder < 0 || strengths[challenger] > strengths[holder] ? challenger : holder;
  }
}
