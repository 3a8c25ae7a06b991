package org.plumbline.criteria.local;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.corridor.CorridorAudit;
import org.plumbline.criteria.local.corridor.CorridorSegment;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Winners;
import org.plumbline.criteria.local.goal.SeparationOracle;
import org.plumbline.criteria.local.map.MapAudit;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;

/** A short run of the audit's own search for deviating groups. It is exact only on a corridor. */
final class SearchSeparationOracle implements SeparationOracle {
  /** A probe's share of the steps of an audit. */
  private static final double PROBE_SHARE = 0.05;

  private final DeviatingGroupCache cache;
  private final DeviationRules rules;
  private final CellGraph graph;
  private final Optional<List<CorridorSegment>> segments;

  SearchSeparationOracle(DeviatingGroupCache cache, PlanContext audited, DeviationRules rules) {
    this.cache = cache;
    this.rules = rules;
    graph = CellGraph.of(audited.study(), audited.assignment());
    segments =
        audited
            .study()
            .geography()
            .corridor()
            .map(corridor -> CorridorSegment.of(corridor, audited.assignment()));
  }

  @Override
  public CandidatePool probe(Assignment plan, int side, List<int[]> known, long seed) {
    DeviatingGroupProblem problem =
        new DeviatingGroupProblem(graph, new Winners(cache.sides(), plan).unhappy(side), rules);
    if (segments.isPresent()) {
      return CorridorAudit.audit(problem, segments.get()).pool();
    }
    CandidatePool pool = new CandidatePool(problem);
    known.forEach(pool::offer);
    MapAudit.search(pool, (long) (PROBE_SHARE * cache.stepsPerSide()), new SplittableRandom(seed));
    return pool;
  }
}
