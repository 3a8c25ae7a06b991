package org.plumbline.criteria.local.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.criteria.local.definition.Survey;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.Tactics;

/**
 * Lowers a plan's strength, by turns with an adversary. The search weakens the groups known so far;
 * the adversary finds new ones under the plan that results; and so on.
 *
 * <p>A search for groups at every step would be far too slow, and weakening only the audited plan's
 * groups would just move the grievance next door. It is a heuristic, and proves no bound.
 */
public final class LocalGoal implements Goal {
  public static final String FIGURE = "local-fairness.strength";

  private static final Tactics TACTICS = new Tactics(28, 4, 0, 0.5, 0.01);
  private static final int FIRST_THREATS = 20;
  private static final int THREATS_PER_PROBE = 10;
  private static final int MOST_PROBES = 3;

  /** The rounds take turns at steering more and less towards districts that could change hands. */
  private static final double[] HOPES = {0.5, 0.2, 0};

  private final Frame audited;
  private final Sides sides;
  private final Adversary adversary;
  private final List<Threats> threats;
  private final int round;

  /** The lowest strength of the plans probed so far. */
  private final double lowest;

  private LocalGoal(
      Frame audited,
      Sides sides,
      Adversary adversary,
      List<Threats> threats,
      int round,
      double lowest) {
    this.audited = audited;
    this.sides = sides;
    this.adversary = adversary;
    this.threats = threats;
    this.round = round;
    this.lowest = lowest;
  }

  /** Starts from each side's survey of the audited plan. */
  public static LocalGoal of(
      Frame audited, Sides sides, List<Survey> surveys, Adversary adversary) {
    List<Threats> threats = new ArrayList<>();
    for (Survey survey : surveys) {
      Catalogue found = survey.catalogue();
      threats.add(
          new Threats(sides, threats.size(), found.cause().rules(), found.leading(FIRST_THREATS)));
    }
    double strength =
        surveys.stream().mapToDouble(survey -> survey.catalogue().strength()).max().orElse(0);
    return new LocalGoal(audited, sides, adversary, threats, 0, strength);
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
  public Tactics tactics() {
    return TACTICS;
  }

  /** A plan that seems the best yet may only have been lucky, so it is probed again. */
  @Override
  public Optional<Lesson> learn(Assignment plan) {
    List<Threats> known = new ArrayList<>(threats);
    double strength = 0;
    for (int probe = 0; probe < MOST_PROBES && (probe == 0 || strength < lowest); probe++) {
      for (int side = 0; side < known.size(); side++) {
        Catalogue found =
            adversary.probe(
                plan, side, known.get(side).units(), (long) round * MOST_PROBES + probe);
        strength = Math.max(strength, found.strength());
        known.set(side, known.get(side).with(found.leading(THREATS_PER_PROBE)));
      }
    }
    LocalGoal wiser =
        new LocalGoal(audited, sides, adversary, known, round + 1, Math.min(lowest, strength));
    return Optional.of(new Lesson(strength, wiser));
  }

  @Override
  public void disclose(Assignment plan) {
    adversary.confront(plan, threats.stream().flatMap(side -> side.units().stream()).toList());
  }
}
