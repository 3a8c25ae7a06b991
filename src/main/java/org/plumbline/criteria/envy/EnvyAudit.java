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
import org.plumbline.criteria.seating.Contest;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.criteria.seating.Seating;
import org.plumbline.work.Workers;

/** Puts every ordered pair of groups to the test of envy, and works out the trades between them. */
final class EnvyAudit {
  private record Ordered(int from, int to) {}

  private final Roster roster;
  private final Seating seating;

  EnvyAudit(Roster roster, Seating seating) {
    this.roster = roster;
    this.seating = seating;
  }

  EnvyFinding finding(List<Side> sides, double beyondReach, Workers workers) {
    int[] groups = roster.groups();
    Map<String, Double> means = new LinkedHashMap<>();
    List<Ordered> ordered = new ArrayList<>();
    for (int from : groups) {
      means.put(roster.name(from), roster.mean(seating, from));
      Arrays.stream(groups)
          .filter(to -> to != from)
          .forEach(to -> ordered.add(new Ordered(from, to)));
    }
    List<Pair> pairs = workers.map(ordered, this::pair).stream().flatMap(Optional::stream).toList();
    List<Trade> trades =
        workers.map(ordered, this::trade).stream().flatMap(Optional::stream).toList();
    Map<String, List<String>> sideGroups = new LinkedHashMap<>();
    sides.forEach(side -> sideGroups.put(side.name(), side.groupNames(roster)));
    double aboveSeats = roster.aboveSeats(seating);
    return new EnvyFinding(
        pairs.isEmpty() ? Verdict.HOLDS : Verdict.VIOLATED,
        roster.relaxation(aboveSeats, pairs.stream().mapToDouble(Pair::gain).max().orElse(0)),
        OneRelaxed.holds(roster, seating, sides.get(0), sides.get(1)),
        sideGroups,
        means,
        roster.mean(seating, groups),
        means.values().stream().mapToDouble(Double::doubleValue).min().orElse(0),
        pairs,
        trades,
        aboveSeats,
        beyondReach);
  }

  private Optional<Pair> pair(Ordered groups) {
    return new Envy(roster, seating)
        .betterSeats(groups.from(), groups.to())
        .map(held -> gain(groups.from(), held))
        .map(
            gain ->
                new Pair(
                    roster.name(groups.from()),
                    roster.name(groups.to()),
                    gain,
                    gain / seating.people(groups.from())));
  }

  private Optional<Trade> trade(Ordered groups) {
    int from = groups.from();
    int to = groups.to();
    if (!roster.isBelow(roster.mean(seating, from), roster.mean(seating, to))) {
      return Optional.empty();
    }
    double found =
        gain(
            from, Contest.between(seating, new int[] {from}, new int[] {to}).most(roster.values()));
    double gain = found > roster.noise() ? found : 0;
    double gainPerPerson = gain / seating.people(from);
    return Optional.of(
        new Trade(
            roster.name(from),
            roster.name(to),
            gain,
            gainPerPerson,
            roster.mean(seating, from) + gainPerPerson,
            roster.mean(seating, to) - gain / seating.people(to)));
  }

  private double gain(int group, double[] held) {
    return roster.utility(held) - roster.utility(seating.held(group));
  }
}
