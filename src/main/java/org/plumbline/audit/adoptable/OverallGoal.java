package org.plumbline.audit.adoptable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Assignment;
import org.plumbline.search.Costs;
import org.plumbline.search.Counterexamples;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.SearchParameters;

/**
 * All the criteria's goals as one. Each gain is a share of what that criterion's own plan gains.
 *
 * <p>The cost prefers more figures improved, and then a fair spread of gains: the first part of a
 * gain is worth more than the last. A plan that worsens any figure costs more than the audited one.
 * The surrogate lets the search pass through such plans, at a steep price.
 */
final class OverallGoal implements Goal {
  /** The gain at which {@link #worth} reaches half of its limit. */
  private static final double HALF_WORTH = 0.5;

  private static final double LOSS_PRICE = 4;

  /** A smaller share of the gain that is to be had does not count as an improvement. */
  private static final double LEAST_GAIN = 0.01;

  /** A figure that no plan improved must only not worsen, on a scale of this share of its value. */
  private static final double GUARD_SCALE = 0.05;

  /** One criterion's goal. {@code gain} is what its own plan gains; zero when it has none. */
  record WeightedGoal(Goal goal, double gain) {}

  private final Assignment audited;
  private final List<WeightedGoal> parts;
  private final double[] startCosts;
  private final double[] startSurrogates;
  private final double[] scales;
  private final boolean[] wanted;

  OverallGoal(Assignment audited, List<WeightedGoal> parts) {
    this.audited = audited;
    this.parts = List.copyOf(parts);
    startCosts = new double[parts.size()];
    startSurrogates = new double[parts.size()];
    scales = new double[parts.size()];
    wanted = new boolean[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      Objective objective = parts.get(i).goal().objective();
      startCosts[i] = objective.cost();
      startSurrogates[i] = objective.surrogate();
      wanted[i] = parts.get(i).gain() > 0;
      scales[i] =
          wanted[i]
              ? parts.get(i).gain()
              : GUARD_SCALE * (startCosts[i] == 0 ? 1 : Math.abs(startCosts[i]));
    }
  }

  @Override
  public String figure() {
    return "overall";
  }

  @Override
  public boolean exact() {
    return parts.stream().allMatch(part -> part.goal().exact());
  }

  /** Those of the goal that needs most rounds. */
  @Override
  public SearchParameters parameters() {
    return parts.stream()
        .map(part -> part.goal().parameters())
        .max(Comparator.comparingInt(SearchParameters::rounds))
        .orElseThrow();
  }

  @Override
  public Counterexamples counterexamples() {
    return new Counterexamples(
        parts.stream().flatMap(part -> part.goal().counterexamples().unitSets().stream()).toList());
  }

  @Override
  public Optional<Refinement> refine(Assignment plan) {
    if (exact()) {
      return Optional.empty();
    }
    double[] costs = new double[parts.size()];
    List<WeightedGoal> refined = new ArrayList<>();
    for (WeightedGoal part : parts) {
      Refinement refinement =
          part.goal()
              .refine(plan)
              .orElseGet(() -> new Refinement(Costs.of(part.goal(), audited, plan), part.goal()));
      costs[refined.size()] = refinement.cost();
      refined.add(new WeightedGoal(refinement.goal(), part.gain()));
    }
    return Optional.of(new Refinement(combine(i -> costs[i]), new OverallGoal(audited, refined)));
  }

  @Override
  public Objective objective() {
    return new Combined(
        parts.stream().map(part -> part.goal().objective()).toArray(Objective[]::new));
  }

  private double combine(IntToDoubleFunction costOfPart) {
    double loss = 0;
    double merit = 0;
    for (int i = 0; i < scales.length; i++) {
      double cost = costOfPart.applyAsDouble(i);
      double gain = (startCosts[i] - cost) / scales[i];
      if (Costs.isLower(startCosts[i], cost)) {
        loss += 1 - gain;
      } else if (wanted[i]) {
        merit += (gain >= LEAST_GAIN ? scales.length : 0) + worth(gain);
      }
    }
    return loss > 0 ? loss : -merit;
  }

  private static double worth(double gain) {
    return gain / (Math.max(0, gain) + HALF_WORTH);
  }

  private final class Combined implements Objective {
    private final Objective[] objectives;

    Combined(Objective[] objectives) {
      this.objectives = objectives;
    }

    @Override
    public void move(int unit, int from, int to) {
      for (Objective objective : objectives) {
        objective.move(unit, from, to);
      }
    }

    @Override
    public double cost() {
      return combine(i -> objectives[i].cost());
    }

    @Override
    public double surrogate() {
      double surrogate = 0;
      for (int i = 0; i < objectives.length; i++) {
        surrogate += LOSS_PRICE * Math.max(0, objectives[i].cost() - startCosts[i]) / scales[i];
        surrogate -=
            wanted[i] ? worth((startSurrogates[i] - objectives[i].surrogate()) / scales[i]) : 0;
      }
      return surrogate;
    }
  }
}
