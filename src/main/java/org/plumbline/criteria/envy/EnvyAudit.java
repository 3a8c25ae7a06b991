package org.plumbline.criteria.envy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.envy.EnvyFinding.Pair;
import org.plumbline.criteria.envy.EnvyFinding.Trade;
import org.plumbline.seating.BestSeatsFlow;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.work.Workers;

/**
 * Tests every ordered pair of groups for envy, and computes the best trade between them. Each takes
 * at most one minimum-cost flow, and is exact.
 */
final class EnvyAudit {
  private record GroupPair(int from, int to) {}

  private final SeatingProblem problem;
  private final Seating seating;

  EnvyAudit(SeatingProblem problem, Seating seating) {
    this.problem = problem;
    this.seating = seating;
  }

  EnvyFinding finding(List<EnvySide> sides, double beyondReach, Workers workers) {
    int[] groups = problem.groups();
    Map<String, Double> means = new LinkedHashMap<>();
    List<GroupPair> ordered = new ArrayList<>();
    for (int from : groups) {
      means.put(problem.name(from), problem.mean(seating, from));
      Arrays.stream(groups)
          .filter(to -> to != from)
          .forEach(to -> ordered.add(new GroupPair(from, to)));
    }
    List<Pair> pairs = workers.map(ordered, this::pair).stream().flatMap(Optional::stream).toList();
    List<Trade> trades =
        workers.map(ordered, this::trade).stream().flatMap(Optional::stream).toList();
    Map<String, List<String>> sideGroups = new LinkedHashMap<>();
    // These names are keys in audit.json. The pages name each side by its groups.
    sides.forEach(side -> sideGroups.put(side.name().text(), side.groupNames(problem)));
    double aboveSeats = problem.aboveSeats(seating);
    return new EnvyFinding(
        pairs.isEmpty() ? Verdict.HOLDS : Verdict.VIOLATED,
        problem.leastT(aboveSeats, pairs.stream().mapToDouble(Pair::gain).max().orElse(0)),
        OneRelaxedEnvyCheck.holds(problem, seating, sides.get(0), sides.get(1)),
        sideGroups,
        means,
        problem.mean(seating, groups),
        means.values().stream().mapToDouble(Double::doubleValue).min().orElse(0),
        pairs,
        trades,
        aboveSeats,
        beyondReach);
  }

  private Optional<Pair> pair(GroupPair groups) {
    EnvyTestFlow test = new EnvyTestFlow(problem, seating);
    return test.betterSeats(groups.from(), groups.to())
        .map(
            held -> {
              double gain = gain(groups.from(), held);
              return new Pair(
                  problem.name(groups.from()),
                  problem.name(groups.to()),
                  gain,
                  gain / seating.people(groups.from()),
                  gain / problem.largestValue(),
                  test.emptySeatsGive(groups.from(), groups.to(), problem.utility(held)));
            });
  }

  private Optional<Trade> trade(GroupPair groups) {
    int from = groups.from();
    int to = groups.to();
    if (!problem.isBelow(problem.mean(seating, from), problem.mean(seating, to))) {
      return Optional.empty();
    }
    double found =
        gain(
            from,
            BestSeatsFlow.between(seating, new int[] {from}, new int[] {to})
                .bestSeats(problem.values()));
    double gain = found > problem.utilityTolerance() ? found : 0;
    double gainPerPerson = gain / seating.people(from);
    return Optional.of(
        new Trade(
            problem.name(from),
            problem.name(to),
            gain,
            gainPerPerson,
            problem.mean(seating, from) + gainPerPerson,
            problem.mean(seating, to) - gain / seating.people(to)));
  }

  private double gain(int group, double[] held) {
    return problem.utility(held) - problem.utility(seating.held(group));
  }
}
