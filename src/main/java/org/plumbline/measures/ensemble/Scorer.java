package org.plumbline.measures.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.plumbline.measures.Election;
import org.plumbline.measures.TwoPartyVote;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Units;

/**
 * Scores one plan after another, recounting only the districts that have changed. It serves one
 * thread.
 *
 * <p>The parity gap and the unhappy share are those of the criteria, which this package may not
 * use. A test holds them equal.
 */
final class Scorer {
  /** One district's totals. */
  private static final class DistrictCounts {
    final int[] units;
    final double[] votes;
    final double[] members;
    double people;
    double unhappy;
    int cutEdges;
    long fingerprint;

    DistrictCounts(int[] units, Units source) {
      this.units = units;
      votes = sums(source.votes(), units);
      members = sums(source.groups(), units);
    }
  }

  private final Units units;
  private final Neighbours neighbours;
  private final Counts sides;
  private final boolean[] placed;
  private final boolean[] inside;
  private final Map<Integer, DistrictCounts> latest = new HashMap<>();

  /** Every plan that it is given must place the same units as {@code placing}. */
  Scorer(Units units, Neighbours neighbours, Assignment placing) {
    this.units = units;
    this.neighbours = neighbours;
    sides = units.sides();
    placed = new boolean[units.count()];
    inside = new boolean[units.count()];
    for (int unit = 0; unit < placed.length; unit++) {
      placed[unit] = placing.places(unit);
    }
  }

  /** Takes each district's units. An array that it saw last time must not have changed. */
  Score score(List<int[]> districts) {
    List<DistrictCounts> counts = new ArrayList<>();
    for (int[] members : districts) {
      counts.add(
          latest.compute(
              counts.size(),
              (district, last) -> last != null && last.units == members ? last : count(members)));
    }
    Map<PlanStatistic, Double> figures = new EnumMap<>(PlanStatistic.class);
    figures.put(PlanStatistic.CUT_EDGES, total(counts, count -> count.cutEdges) / 2);
    if (sides.size() >= 2) {
      figures.put(
          PlanStatistic.UNHAPPY_SHARE,
          total(counts, count -> count.unhappy) / total(counts, count -> count.people));
    }
    parityGap(counts).ifPresent(gap -> figures.put(PlanStatistic.PARITY_GAP, gap));
    List<Double> shares = units.votes().size() >= 2 ? addVoteFigures(counts, figures) : List.of();
    return new Score(figures, shares, counts.stream().mapToLong(count -> count.fingerprint).sum());
  }

  /** Adds the figures of votes, and returns the sorted shares. */
  private List<Double> addVoteFigures(
      List<DistrictCounts> counts, Map<PlanStatistic, Double> figures) {
    Election election =
        new Election(units.votes().names(), counts.stream().map(count -> count.votes).toList());
    Optional<TwoPartyVote> twoPartyVote = election.twoPartyVote();
    if (twoPartyVote.isEmpty()) {
      return List.of();
    }
    figures.put(PlanStatistic.SEATS, (double) election.seats(0));
    if (election.thirdWinner().isEmpty() && twoPartyVote.get().districts() >= 2) {
      figures.put(PlanStatistic.EFFICIENCY_GAP, twoPartyVote.get().efficiencyGap());
    }
    return Arrays.stream(twoPartyVote.get().sortedShares()).boxed().toList();
  }

  private OptionalDouble parityGap(List<DistrictCounts> counts) {
    double[] overall = new double[units.groups().size()];
    Arrays.setAll(overall, group -> total(counts, count -> count.members[group]));
    if (Arrays.stream(overall).filter(members -> members > 0).count() < 2) {
      return OptionalDouble.empty();
    }
    double everyone = Arrays.stream(overall).sum();
    double misplaced = 0;
    for (DistrictCounts count : counts) {
      double size = Arrays.stream(count.members).sum();
      for (int group = 0; group < overall.length; group++) {
        misplaced += Math.abs(count.members[group] - size * overall[group] / everyone);
      }
    }
    return OptionalDouble.of(misplaced / (2 * everyone));
  }

  private DistrictCounts count(int[] members) {
    DistrictCounts count = new DistrictCounts(members, units);
    OptionalInt winner = Election.winner(units.votes().isEmpty() ? count.members : count.votes);
    long sum = 0;
    for (int unit : members) {
      count.people += units.people(unit);
      double counted = sides.sum(unit);
      if (counted > 0) {
        count.unhappy += units.people(unit) * (1 - sides.at(unit, winner.orElseThrow()) / counted);
      }
      sum += hash(unit);
    }
    count.fingerprint = hash(sum);
    count.cutEdges = cutEdges(members);
    return count;
  }

  private int cutEdges(int[] members) {
    for (int unit : members) {
      inside[unit] = true;
    }
    int out = 0;
    for (int unit : members) {
      for (int i = 0; i < neighbours.degree(unit); i++) {
        int other = neighbours.neighbour(unit, i);
        out += placed[other] && !inside[other] ? 1 : 0;
      }
    }
    for (int unit : members) {
      inside[unit] = false;
    }
    return out;
  }

  private static long hash(long value) {
    return new SplittableRandom(value).nextLong();
  }

  private static double[] sums(Counts counts, int[] members) {
    double[] sums = new double[counts.size()];
    for (int column = 0; column < sums.length; column++) {
      for (int unit : members) {
        sums[column] += counts.at(unit, column);
      }
    }
    return sums;
  }

  private static double total(
      List<DistrictCounts> counts, ToDoubleFunction<DistrictCounts> figure) {
    return counts.stream().mapToDouble(figure).sum();
  }
}
