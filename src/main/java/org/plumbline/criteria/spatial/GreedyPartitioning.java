package org.plumbline.criteria.spatial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.criteria.common.ReferencePlans;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Units;
import org.plumbline.search.Costs;
import org.plumbline.search.DistrictSizes;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.constraint.ContiguityTracker;
import org.plumbline.search.constraint.MaxUnitsConstraint;
import org.plumbline.search.constraint.MinUnitsConstraint;

/**
 * Greedy Partitioning, Algorithm 1 of Mota and others (2021): the district furthest from the
 * overall amount per person hands to its neighbours each border unit that narrows the gap between
 * the two.
 *
 * <p>As printed it stalls at once, and may split districts. Here it sweeps over all districts, the
 * furthest first, until none has a legal move, and no district gains a piece. A move that empties a
 * district leaves no gap to compare, and is taken if the index falls. It is a heuristic whose moves
 * can raise the index and can cycle, so it also stops after many sweeps with no new best.
 */
final class GreedyPartitioning {
  /** The sweeps with no new best plan after which it stops, at effort 1. */
  private static final int PATIENCE = 100;

  /** A move, and the index after it. */
  record Step(int unit, int to, double index) {}

  /**
   * The moves up to the best plan, and whether it ran out of patience before it ran out of moves.
   */
  record Trace(List<Step> steps, boolean cutShort) {}

  private final DistrictSizes sizes;
  private final double patience;
  private final Units units;
  private final Neighbours neighbours;
  private final IndexObjective state;
  private final ContiguityTracker contiguity;
  private final double overallAmount;
  private final List<BitSet> members;

  private final List<Step> steps = new ArrayList<>();
  private double bestIndex;
  private int bestSteps;

  GreedyPartitioning(PlanContext context, double overallAmount) {
    this.overallAmount = overallAmount;
    ReferencePlan reference = ReferencePlans.of(context);
    Settings.Alternatives settings = context.study().settings().alternatives();
    patience = PATIENCE * settings.effort();
    sizes = new DistrictSizes(reference.districts());
    new MinUnitsConstraint(reference, settings.minUnits()).narrow(sizes);
    settings.maxUnits().ifPresent(most -> new MaxUnitsConstraint(reference, most).narrow(sizes));
    units = context.study().units();
    neighbours = reference.graph();
    state = new IndexObjective(context);
    contiguity = new ContiguityTracker(List.of(reference), context.assignment());
    members = Stream.generate(BitSet::new).limit(reference.districts()).toList();
    context
        .assignment()
        .forEachPeople(units, (unit, district, people) -> members.get(district).set(unit));
    bestIndex = state.cost();
  }

  Trace run() {
    for (int idle = 0; idle < patience; ) {
      int stepsBefore = steps.size();
      for (int district : furthestFirst()) {
        members.get(district).stream().boxed().toList().forEach(unit -> handOver(unit, district));
      }
      if (steps.size() == stepsBefore) {
        return new Trace(steps.subList(0, bestSteps), false);
      }
      idle = bestSteps > stepsBefore ? 0 : idle + 1;
    }
    return new Trace(steps.subList(0, bestSteps), true);
  }

  private List<Integer> furthestFirst() {
    return IntStream.range(0, members.size())
        .filter(state::isInhabited)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                district -> -Math.abs(state.amount(district) - overallAmount)))
        .toList();
  }

  private void handOver(int unit, int from) {
    for (int i = 0; i < neighbours.degree(unit); i++) {
      int to = state.district(neighbours.neighbour(unit, i));
      if (to != from
          && to != Assignment.UNASSIGNED
          && isLegal(from, to)
          && helps(unit, from, to)
          && contiguity.applyIfKept(unit, to)) {
        move(unit, from, to);
        return;
      }
    }
  }

  private boolean isLegal(int from, int to) {
    return state.isInhabited(to)
        && state.units(from) > sizes.fewestUnits(from)
        && state.units(to) < sizes.mostUnits(to);
  }

  private boolean helps(int unit, int from, int to) {
    if (state.units(from) == 1) {
      double index = state.cost();
      state.move(unit, from, to);
      boolean falls = Costs.isLower(state.cost(), index);
      state.move(unit, to, from);
      return falls;
    }
    if (state.isLastInhabited(unit)) {
      return false;
    }
    double before = Math.abs(state.amount(from) - state.amount(to));
    double after = Math.abs(state.amountWith(from, unit, -1) - state.amountWith(to, unit, 1));
    return Costs.isLower(after / overallAmount, before / overallAmount);
  }

  private void move(int unit, int from, int to) {
    state.move(unit, from, to);
    members.get(from).clear(unit);
    members.get(to).set(unit);

    steps.add(new Step(unit, to, state.cost()));
    if (Costs.isLower(state.cost(), bestIndex)) {
      bestIndex = state.cost();
      bestSteps = steps.size();
    }
  }
}
