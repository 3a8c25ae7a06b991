package org.plumbline.criteria.common;

import java.util.List;
import org.plumbline.criteria.common.LowestScoreGoal.Score;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.search.Objective;

/**
 * The lowest of the groups' scores, negated. Its surrogate is a smooth minimum, so that helping the
 * second-lowest group counts before that group becomes the lowest.
 */
final class LowestScoreObjective implements Objective {
  /**
   * The distance between two scores within which the minimum is smoothed, as a share of what a
   * search could plausibly gain.
   */
  private static final double SMOOTHING = 0.1;

  private final Counts members;
  private final double[] values;
  private final int[] groups;
  private final double[] slopes;
  private final double[] scores;
  private final double smoothing;

  LowestScoreObjective(LowestScoreGoal definition) {
    PlanContext context = definition.context();
    List<Score> all = definition.scores();
    members = context.study().units().groups();
    values = definition.siteValues();
    groups = all.stream().mapToInt(Score::group).toArray();
    slopes = all.stream().mapToDouble(Score::slope).toArray();
    scores = all.stream().mapToDouble(Score::start).toArray();
    double steepness =
        all.stream()
            .mapToDouble(score -> score.slope() * context.tally().groupTotal(score.group()))
            .average()
            .orElse(0);
    smoothing =
        SMOOTHING
            * steepness
            * meanStepAcrossBorders(context)
            * context.study().settings().alternatives().maxMoved();
  }

  private double meanStepAcrossBorders(PlanContext context) {
    Neighbours neighbours = context.study().geography().neighbours().orElseThrow();
    Assignment plan = context.assignment();
    double steps = 0;
    long borders = 0;
    for (int unit = 0; unit < plan.units(); unit++) {
      for (int i = 0; plan.places(unit) && i < neighbours.degree(unit); i++) {
        int other = plan.district(neighbours.neighbour(unit, i));
        if (other > plan.district(unit)) {
          steps += Math.abs(values[other] - values[plan.district(unit)]);
          borders++;
        }
      }
    }
    return steps / Math.max(1, borders);
  }

  @Override
  public void move(int unit, int from, int to) {
    double rise = values[to] - values[from];
    for (int i = 0; i < scores.length; i++) {
      scores[i] += slopes[i] * members.at(unit, groups[i]) * rise;
    }
  }

  @Override
  public double cost() {
    double lowest = scores[0];
    for (double score : scores) {
      lowest = Math.min(lowest, score);
    }
    return -lowest;
  }

  @Override
  public double surrogate() {
    double lowest = scores[0];
    for (int i = 1; i < scores.length; i++) {
      double overlap = smoothing - Math.abs(lowest - scores[i]);
      lowest =
          Math.min(lowest, scores[i]) - (overlap > 0 ? overlap * overlap / (4 * smoothing) : 0);
    }
    return -lowest;
  }
}
