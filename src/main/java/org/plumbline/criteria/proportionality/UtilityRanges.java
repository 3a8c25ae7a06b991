package org.plumbline.criteria.proportionality;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.proportionality.ProportionalityFinding.Standing;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.work.Workers;

/**
 * Each group's best and worst utility over all allocations within seats and reach.
 *
 * <p>Both are exact, by one minimum-cost flow each. They depend on the seating problem alone, so
 * every plan in one context is measured against the same ones.
 */
final class UtilityRanges {
  private record Range(double best, double worst) {}

  private final SeatingProblem problem;
  private final Map<Integer, Range> ranges = new LinkedHashMap<>();

  UtilityRanges(SeatingProblem problem, Workers workers) {
    this.problem = problem;
    int[] groups = problem.groups();
    List<Range> found = workers.map(groups.length, index -> range(groups[index]));
    for (int index = 0; index < groups.length; index++) {
      ranges.put(groups[index], found.get(index));
    }
  }

  private Range range(int group) {
    BestSeatsFlow flow = flowFor(group);
    double best = problem.utility(flow.bestSeats(problem.values()));
    double worst =
        problem.utility(
            flow.bestSeats(Arrays.stream(problem.values()).map(value -> -value).toArray()));
    // The plan is itself an allocation, so the flows' rounding must not leave it outside the range.
    double now = problem.utility(problem.seating().held(group));
    return new Range(
        best - now > problem.utilityTolerance() ? best : now,
        now - worst > problem.utilityTolerance() ? worst : now);
  }

  private BestSeatsFlow flowFor(int group) {
    return BestSeatsFlow.againstAll(problem.seating(), group, problem.seats());
  }

  private Range rangeOf(int group) {
    return Objects.requireNonNull(ranges.get(group));
  }

  SeatingProblem problem() {
    return problem;
  }

  double best(int group) {
    return rangeOf(group).best();
  }

  double worst(int group) {
    return rangeOf(group).worst();
  }

  double span(int group) {
    return best(group) - worst(group);
  }

  /** The utility that the test asks for: 1/g of the best. */
  double share(int group) {
    return best(group) / ranges.size();
  }

  /** Zero at the group's worst and one at its best; one when those are the same. */
  double position(int group, double utility) {
    return span(group) > 0 ? (utility - worst(group)) / span(group) : 1;
  }

  double[] positions(Seating seating, int[] groups) {
    return Arrays.stream(groups)
        .mapToDouble(group -> position(group, problem.utility(seating.held(group))))
        .toArray();
  }

  /** An allocation that gives the group its best. */
  Seating bestSeating(int group) {
    BestSeatsFlow flow = flowFor(group);
    return flow.reseat(flow.bestSeats(problem.values()));
  }

  Standing standing(Seating seating, int group) {
    double people = seating.people(group);
    double utility = problem.utility(seating.held(group));
    double shortfall = share(group) - utility;
    boolean fallsShort = shortfall > problem.utilityTolerance();
    return new Standing(
        people,
        utility,
        best(group),
        worst(group),
        position(group, utility),
        utility / people,
        best(group) / people,
        worst(group) / people,
        fallsShort,
        fallsShort ? shortfall / problem.largestValue() : 0);
  }

  ProportionalityFinding finding(Seating seating, double beyondReach) {
    Map<String, Standing> standings = new LinkedHashMap<>();
    double shortfall = 0;
    boolean vacuous = true;
    for (int group : ranges.keySet()) {
      Standing standing = standing(seating, group);
      standings.put(problem.name(group), standing);
      shortfall = Math.max(shortfall, share(group) - standing.utility());
      vacuous &= share(group) - worst(group) <= problem.utilityTolerance();
    }
    double aboveSeats = problem.aboveSeats(seating);
    long t = problem.leastT(aboveSeats, shortfall);
    return new ProportionalityFinding(
        t > 0 ? Verdict.VIOLATED : Verdict.HOLDS,
        t,
        vacuous,
        standings.values().stream().mapToDouble(Standing::position).min().orElse(1),
        standings,
        aboveSeats,
        beyondReach);
  }
}
