package org.plumbline.criteria.local;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.plumbline.criteria.local.corridor.CorridorAudit;
import org.plumbline.criteria.local.corridor.CorridorSegment;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviatingGroupProblem;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.DeviationRuleDefaults;
import org.plumbline.criteria.local.definition.DeviationRules;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.Winners;
import org.plumbline.criteria.local.map.MapAudit;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.search.Counterexamples;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * Finds the deviating groups of any plan of one study, with results that depend only on the plan,
 * the study and its seed.
 *
 * <p>Each plan gets a search of its own, and is then tried against the candidates found under every
 * given plan. So no plan looks better than another only because its search missed a candidate that
 * the other's found. It may be called from several threads at once.
 */
final class DeviatingGroupCache {
  private static final int CANDIDATES_SHARED_PER_SIDE = 20;

  /** Steps of the search for each unit, and at most, at an effort of 1 and for all sides. */
  private static final long STEPS_PER_UNIT = 60_000;

  private static final long MOST_STEPS = 200_000_000;
  private static final long ADVISORY_STEPS_PER_UNIT = 3_000;

  private record Case(Assignment plan, DeviationRules rules) {}

  private final Study study;
  private final Workers workers;
  private final Sides sides;
  private final DeviationRuleDefaults defaults;
  private final Map<Case, List<DeviationResult>> searched = new ConcurrentHashMap<>();
  private final List<int[]> sharedCandidates;

  DeviatingGroupCache(Study study, Workers workers) {
    this.study = study;
    this.workers = workers;
    sides = new Sides(study.units());
    defaults = new DeviationRuleDefaults(study);
    List<Case> cases =
        study.plans().stream()
            .map(plan -> new Case(plan.assignment(), defaults.rulesFor(plan.assignment())))
            .distinct()
            .toList();
    List<List<DeviationResult>> results = workers.map(cases, this::search);
    for (int i = 0; i < cases.size(); i++) {
      searched.put(cases.get(i), results.get(i));
    }
    sharedCandidates =
        results.stream()
            .flatMap(List::stream)
            .flatMap(result -> result.pool().leading(CANDIDATES_SHARED_PER_SIDE).stream())
            .map(CandidateDistrict::cells)
            .toList();
  }

  Sides sides() {
    return sides;
  }

  DeviationRules rulesFor(Assignment givenPlan) {
    return defaults.rulesFor(givenPlan);
  }

  /** One result for each side, having tried the known sets of units too. */
  List<DeviationResult> results(Assignment plan, DeviationRules rules, Counterexamples known) {
    Case wanted = new Case(plan, rules);
    List<DeviationResult> own =
        Objects.requireNonNullElseGet(searched.get(wanted), () -> search(wanted));
    // Only a search's own plans are asked about again, and a large map's results are large.
    if (!known.unitSets().isEmpty()) {
      searched.put(wanted, own);
    }
    List<int[]> candidates =
        Stream.concat(sharedCandidates.stream(), known.toArrays().stream())
            .filter(units -> Arrays.stream(units).allMatch(plan::places))
            .toList();
    return own.stream().map(result -> result.including(candidates)).toList();
  }

  private List<DeviationResult> search(Case wanted) {
    CellGraph graph = CellGraph.of(study, wanted.plan());
    Winners winners = new Winners(sides, wanted.plan());
    Optional<List<CorridorSegment>> segments =
        study.geography().corridor().map(corridor -> CorridorSegment.of(corridor, wanted.plan()));
    List<int[]> districts = List.copyOf(wanted.plan().unitsByDistrict().values());
    long seed = study.settings().alternatives().seed();
    try (Progress.Stage stage = workers.stage("Looking for deviating groups", sides.count())) {
      return workers.map(
          sides.count(),
          side -> {
            DeviatingGroupProblem problem =
                new DeviatingGroupProblem(graph, winners.unhappy(side), wanted.rules());
            DeviationResult result =
                segments.isPresent()
                    ? CorridorAudit.audit(problem, segments.get())
                    : MapAudit.audit(
                        problem, districts, stepsPerSide(), seed * sides.count() + side);
            stage.advance(1);
            return result;
          });
    }
  }

  long stepsPerSide() {
    long perUnit = study.kind() == StudyKind.ELECTIONS ? STEPS_PER_UNIT : ADVISORY_STEPS_PER_UNIT;
    long steps = Math.min(MOST_STEPS, perUnit * study.units().count());
    return (long) (study.settings().alternatives().effort() * steps / sides.count());
  }
}
