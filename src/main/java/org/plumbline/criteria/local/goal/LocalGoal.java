package org.plumbline.criteria.local.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.DeviationResult;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchParameters;

/**
 * Lowers a plan's strength, by turns with an adversary. The search weakens the groups known so far;
 * the adversary finds new ones under the plan that results; and so on.
 *
 * <p>A search for groups at every step would be far too slow, and weakening only the audited plan's
 * groups would just move the grievance next door. It is a heuristic, and proves no bound.
 */
public final class LocalGoal implements Goal {
  public static final String FIGURE = "local-fairness.strength";

  private static final SearchParameters TACTICS = new SearchParameters(28, 4, 0, 0.5, 0.01);
  private static final int FIRST_THREATS = 20;
  private static final int THREATS_PER_PROBE = 10;
  private static final int MOST_PROBES = 3;

  /** The rounds take turns at steering more and less towards districts that could change hands. */
  private static final double[] HOPES = {0.5, 0.2, 0};

  private final PlanContext audited;
  private final Sides sides;
  private final SeparationOracle oracle;
  private final List<KnownCandidates> threats;
  private final int round;

  /** The lowest strength of the plans probed so far. */
  private final double lowest;

  private LocalGoal(
      PlanContext audited,
      Sides sides,
      SeparationOracle oracle,
      List<KnownCandidates> threats,
      int round,
      double lowest) {
    this.audited = audited;
    this.sides = sides;
    this.oracle = oracle;
    this.threats = threats;
    this.round = round;
    this.lowest = lowest;
  }

  /** Starts from each side's survey of the audited plan. */
  public static LocalGoal of(
      PlanContext audited, Sides sides, List<DeviationResult> surveys, SeparationOracle oracle) {
    List<KnownCandidates> threats = new ArrayList<>();
    for (DeviationResult result : surveys) {
      CandidatePool found = result.catalogue();
      threats.add(
          new KnownCandidates(
              sides, threats.size(), found.cause().rules(), found.leading(FIRST_THREATS)));
    }
    double strength =
        surveys.stream().mapToDouble(result -> result.catalogue().strength()).max().orElse(0);
    return new LocalGoal(audited, sides, oracle, threats, 0, strength);
  }

  @Override
  public String figure() {
    return FIGURE;
  }

  @Override
  public Objective objective() {
    return new StrengthObjective(sides, audited.assignment(), threats, HOPES[round % HOPES.length]);
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public SearchParameters tactics() {
    return TACTICS;
  }

  /** A plan that seems the best yet may only have been lucky, so it is probed again. */
  @Override
  public Optional<Lesson> learn(Assignment plan) {
    List<KnownCandidates> known = new ArrayList<>(threats);
    double strength = 0;
    for (int probe = 0; probe < MOST_PROBES && (probe == 0 || strength < lowest); probe++) {
      for (int side = 0; side < known.size(); side++) {
        CandidatePool found =
            oracle.probe(plan, side, known.get(side).units(), (long) round * MOST_PROBES + probe);
        strength = Math.max(strength, found.strength());
        known.set(side, known.get(side).with(found.leading(THREATS_PER_PROBE)));
      }
    }
    LocalGoal wiser =
        new LocalGoal(audited, sides, oracle, known, round + 1, Math.min(lowest, strength));
    return Optional.of(new Lesson(strength, wiser));
  }

  @Override
  public void disclose(Assignment plan) {
    oracle.confront(plan, threats.stream().flatMap(side -> side.units().stream()).toList());
  }
}
