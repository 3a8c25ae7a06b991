package org.plumbline.verify.recount;

import java.util.Arrays;
import java.util.Collection;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;

/** Who is unhappy under one plan, and what makes a set of units a deviating group. */
public final class UnhappyPeople {
  /** Figures this close count as equal, in ties and at limits. */
  private static final double MARGIN = 1e-9;

  public final Counts sides;
  public final double idealSize;
  public final double epsilon;
  public final double beta;
  public final OptionalDouble floor;

  private final Recount plan;
  private final Assignment assignment;
  private final int[] winner;

  public UnhappyPeople(Recount plan) {
    this.plan = plan;
    this.assignment =
        plan.whole().orElseThrow(() -> new Unreadable("local fairness needs whole units"));
    Study study = plan.study;
    boolean byVotes = !plan.units.votes().isEmpty();
    sides = byVotes ? plan.units.votes() : plan.units.groups();
    winner =
        Arrays.stream(byVotes ? plan.votes : plan.members)
            .mapToInt(UnhappyPeople::winner)
            .toArray();

    Settings.LocalFairness settings = study.settings().localFairness();
    Recount audited = new Recount(plan.terms, plan.indices, study.audited().assignment());
    double mean = audited.everyone() / audited.districtCount();
    beta = settings.beta();
    idealSize = settings.idealSize().orElse(plan.terms.meanSize());
    epsilon =
        settings
            .epsilon()
            .orElse(
                Math.min(
                    0.5,
                    audited
                        .districts()
                        .mapToDouble(district -> Math.abs(audited.people[district] / mean - 1))
                        .reduce(0.02, Math::max)));
    OptionalDouble least =
        audited
            .districts()
            .mapToObj(
                district ->
                    UnitSetShapes.polsbyPopper(study.geography(), audited.unitsOf(district)))
            .flatMapToDouble(OptionalDouble::stream)
            .min();
    floor =
        least.isPresent() && settings.minCompactness().isPresent()
            ? settings.minCompactness()
            : least;
  }

  private static int winner(double[] votes) {
    double most = Arrays.stream(votes).max().orElse(0);
    return IntStream.range(0, votes.length)
        .filter(side -> !exceeds(most, votes[side]))
        .findFirst()
        .orElse(0);
  }

  public static boolean exceeds(double value, double limit) {
    return value - limit > MARGIN * Math.max(Math.abs(value), Math.abs(limit));
  }

  public int side(String name) {
    int side = sides.names().indexOf(name);
    if (side < 0) {
      throw new Unreadable("the study has no side '" + name + "'");
    }
    return side;
  }

  public String winnerOf(int district) {
    return sides.names().get(winner[district]);
  }

  public double unhappy(Collection<Integer> units, int side) {
    return units.stream()
        .filter(
            unit ->
                assignment.places(unit)
                    && winner[assignment.district(unit)] != side
                    && sides.sum(unit) > 0)
        .mapToDouble(unit -> plan.units.people(unit) * sides.at(unit, side) / sides.sum(unit))
        .sum();
  }

  public double people(Collection<Integer> units) {
    return units.stream().mapToDouble(plan.units::people).sum();
  }

  public double needed(Collection<Integer> units) {
    return Math.max(people(units) / 2, beta * idealSize);
  }

  /** Checks that the units deviate, and the figures published for them. Returns their strength. */
  public double checkGroup(PublishedFigures figures, Set<Integer> units, int side) {
    double people = people(units);
    double unhappy = unhappy(units, side);
    double strength = unhappy / Math.max(people, idealSize);
    figures.expect("people", people);
    figures.expect("unhappy", unhappy);
    figures.expect("strength", strength);
    figures.require(exceeds(unhappy, needed(units)), "has too few unhappy people to deviate");
    figures.require(
        PublishedFigures.atMost((1 - epsilon) * idealSize, people)
            && PublishedFigures.atMost(people, (1 + epsilon) * idealSize),
        "is not the size of a district");
    figures.require(
        units.stream().allMatch(assignment::places), "takes in a unit that the plan leaves out");
    figures.require(
        plan.study
            .geography()
            .neighbours()
            .map(neighbours -> UnitSetShapes.pieces(neighbours, units) == 1)
            .orElse(false),
        "is not connected");
    UnitSetShapes.polsbyPopper(plan.study.geography(), units)
        .ifPresent(
            compactness -> {
              figures.expect("compactness", compactness);
              figures.require(
                  PublishedFigures.atMost(floor.orElse(0), compactness),
                  "is less compact than the floor");
            });
    return strength;
  }
}
