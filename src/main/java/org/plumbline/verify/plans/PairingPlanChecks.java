package org.plumbline.verify.plans;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Settings;
import org.plumbline.model.SplitAssignment;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.GroupColumn;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.UnitSetShapes;

/** That {@code better-pairing} is the audited plan with the listed pairs of zones shared. */
final class PairingPlanChecks {
  static final String ID = "better-pairing";

  /** The solver meets its caps to this share of them. */
  private static final double SOLVER_TOLERANCE = 1e-6;

  private final PublishedFigures published;
  private final Recount audited;
  private final Recount plan;
  private final Assignment home;
  private final Settings.Alternatives limits;

  /** By site: the one that it is paired with, or else itself. */
  private final int[] partner;

  PairingPlanChecks(PublishedFigures published, Recount plan, Recount audited) {
    this.published = published;
    this.plan = plan;
    this.audited = audited;
    home = audited.terms.assignment();
    limits = audited.study.settings().alternatives();
    partner = IntStream.range(0, audited.people.length).toArray();
  }

  void check() {
    PublishedFigures details = published.at("details");
    List<PublishedFigures> pairs = details.at("pairs").items();
    details.require(!pairs.isEmpty(), "lists no pair");
    details.flag("optimal");
    pairs.forEach(this::pair);
    details.require(
        IntStream.range(1, pairs.size())
            .noneMatch(
                i ->
                    PublishedFigures.exceeds(
                        pairs.get(i).number("gain"), pairs.get(i - 1).number("gain"))),
        "does not list the pairs by their gain");
    shares();
    published.requireNone(
        audited
            .districts()
            .filter(site -> !PublishedFigures.same(plan.people[site], audited.people[site]))
            .mapToObj(audited::id),
        "changes the size of");
    published.requireNone(
        limits.keep().stream()
            .filter(unit -> home.places(unit) && staying(home.district(unit)) < 1)
            .map(audited.units::id),
        "pairs the school of a unit in keep");
    published.require(
        isWithin(audited.units::people, limits.maxMoved()),
        "moves more people than max-moved allows");
    limits
        .maxGroupMoved()
        .ifPresent(
            share ->
                published.requireNone(
                    GroupColumn.of(audited.units).stream()
                        .filter(group -> !isWithin(group.members(), share))
                        .map(GroupColumn::name),
                    "moves more of a group than max-group-moved allows"));
  }

  private void pair(PublishedFigures pair) {
    int first = audited.indices.site(pair.text("first"));
    int second = audited.indices.site(pair.text("second"));
    pair.require(
        first != second && partner[first] == first && partner[second] == second,
        "pairs a school twice");
    partner[first] = second;
    partner[second] = first;
    pair.require(border(first, second), "pairs zones that do not border on each other");
    pair.expect("first_share", staying(first));
    pair.expect(
        "moved", audited.people[first] * staying(second) + audited.people[second] * staying(first));
    pair.expect(
        "gain", gap(audited, first) + gap(audited, second) - gap(plan, first) - gap(plan, second));
    pair.expect("travel_before", meanTrip(audited, Set.copyOf(List.of(first, second))));
    pair.expect("travel_after", meanTrip(plan, Set.copyOf(List.of(first, second))));
  }

  private boolean border(int first, int second) {
    return audited.study.geography().neighbours().stream()
        .flatMapToInt(
            neighbours ->
                audited.unitsOf(first).stream()
                    .flatMapToInt(unit -> UnitSetShapes.around(neighbours, unit)))
        .anyMatch(unit -> home.district(unit) == second);
  }

  /** The share of each unit in its zone that a school takes. */
  private double staying(int site) {
    return partner[site] == site
        ? 1
        : audited.people[site] / (audited.people[site] + audited.people[partner[site]]);
  }

  /** One district's part of the parity gap. */
  private static double gap(Recount each, int site) {
    double all = each.allMembers();
    double size = Recount.sum(each.members[site]);
    return each.groups()
            .mapToDouble(
                group -> Math.abs(each.members[site][group] - size * each.total(group) / all))
            .sum()
        / (2 * all);
  }

  private static OptionalDouble meanTrip(Recount each, Set<Integer> sites) {
    double[] costAndPeople = new double[2];
    each.allocation.forEachPeople(
        each.units,
        (unit, site, people) -> {
          if (sites.contains(site) && Double.isFinite(each.trip(unit, site))) {
            costAndPeople[0] += people * each.trip(unit, site);
            costAndPeople[1] += people;
          }
        });
    return PublishedFigures.finite(costAndPeople[0] / costAndPeople[1]);
  }

  private void shares() {
    if (!(plan.allocation instanceof SplitAssignment split)) {
      throw new Unreadable("it does not give each unit's shares");
    }
    published.requireNone(
        split.parts().stream()
            .filter(part -> !isDue(part))
            .map(part -> plan.units.id(part.unit()))
            .distinct(),
        "does not divide a unit as the listed pairs' sizes do");
  }

  private boolean isDue(SplitAssignment.UnitShare part) {
    int own = home.district(part.unit());
    return (part.district() == own || partner[part.district()] == own)
        && PublishedFigures.same(part.share(), staying(part.district()));
  }

  private boolean isWithin(IntToDoubleFunction count, double share) {
    double moved =
        home.placed()
            .mapToDouble(unit -> count.applyAsDouble(unit) * (1 - staying(home.district(unit))))
            .sum();
    return moved <= (share + SOLVER_TOLERANCE) * home.placed().mapToDouble(count).sum();
  }
}
