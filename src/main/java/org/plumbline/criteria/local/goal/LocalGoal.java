package org.plumbline.criteria.local.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Counterexamples;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchParameters;

/**
 * Lowers a plan's strength by constraint generation. The search weakens the candidate districts
 * known so far, a {@link SeparationOracle} finds new ones under the plan that results, and so on.
 *
 * <p>Looking for deviating groups at every step would be far too slow, and weakening only the
 * audited plan's would just create others beside them. It is a heuristic, and proves no bound.
 */
public final class LocalGoal implements Goal {
  public static final String FIGURE = "local-fairness.strength";

  private static final SearchParameters PARAMETERS = new SearchParameters(28, 4, 0, 0.5, 0.01);
  private static final int FIRST_CANDIDATES = 20;
  private static final int CANDIDATES_PER_PROBE = 10;
  private static final int MOST_PROBES = 3;

  /** The rounds take turns at steering more and less towards districts that could change hands. */
  private static final double[] NEAR_WIN_CREDITS = {0.5, 0.2, 0};

  private final PlanContext audited;
  private final Sides sides;
  private final SeparationOracle oracle;
  private final List<KnownCandidates> candidates;
  private final int round;

  /** The lowest strength of the plans probed so far. */
  private final double lowest;

  private LocalGoal(
      PlanContext audited,
      Sides sides,
      SeparationOracle oracle,
      List<KnownCandidates> candidates,
      int round,
      double lowest) {
    this.audited = audited;
    this.sides = sides;
    this.oracle = oracle;
    this.candidates = candidates;
    this.round = round;
    this.lowest = lowest;
  }

  /** Starts from each side's result for the audited plan. */
  public static LocalGoal of(
      PlanContext audited, Sides sides, List<DeviationResult> results, SeparationOracle oracle) {
    List<KnownCandidates> candidates = new ArrayList<>();
    for (DeviationResult result : results) {
      CandidatePool found = result.pool();
      candidates.add(
          new KnownCandidates(
              sides, candidates.size(), found.problem().rules(), found.leading(FIRST_CANDIDATES)));
    }
    double strength =
        results.stream().mapToDouble(result -> result.pool().strength()).max().orElse(0);
    return new LocalGoal(audited, sides, oracle, candidates, 0, strength);
  }

  @Override
  public String figure() {
    return FIGURE;
  }

  @Override
  public Objective objective() {
    return new StrengthObjective(
        sides, audited.assignment(), candidates, NEAR_WIN_CREDITS[round % NEAR_WIN_CREDITS.length]);
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public SearchParameters parameters() {
    return PARAMETERS;
  }

  /** A plan that seems the best yet may only have been lucky, so it is probed again. */
  @Override
  public Optional<Refinement> refine(Assignment plan) {
    List<KnownCandidates> known = new ArrayList<>(candidates);
    double strength = 0;
    for (int probe = 0; probe < MOST_PROBES && (probe == 0 || strength < lowest); probe++) {
      for (int side = 0; side < known.size(); side++) {
        CandidatePool found =
            oracle.probe(plan, side, known.get(side).units(), (long) round * MOST_PROBES + probe);
        strength = Math.max(strength, found.strength());
        known.set(side, known.get(side).with(found.leading(CANDIDATES_PER_PROBE)));
      }
    }
    LocalGoal refined =
        new LocalGoal(audited, sides, oracle, known, round + 1, Math.min(lowest, strength));
    return Optional.of(new Refinement(strength, refined));
  }

  @Override
  public Counterexamples counterexamples() {
    return Counterexamples.of(candidates.stream().flatMap(side -> side.units().stream()));
  }
}
