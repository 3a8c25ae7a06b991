package org.plumbline.study.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.format.InputException;
import org.plumbline.model.Assignment;
import org.plumbline.study.input.QuotedNames;

/**
 * Decides which units may move for a {@link SiteChange}, and makes a first plan with connected
 * zones, with no eye on seats.
 */
final class FirstZones {
  private final SiteChange change;
  private final Assignment before;
  private final Function<String, InputException> fault;
  private final int[] districtOf;
  private final BitSet kept = new BitSet();

  /** For each new site, the districts that it may take units from. */
  private final Map<Integer, Set<Integer>> donors = new TreeMap<>();

  FirstZones(SiteChange change, Function<String, InputException> fault) {
    this.change = change;
    this.fault = fault;
    before = change.before();
    districtOf = before.toArray();
    change.fixed().forEach(kept::set);
    if (!change.opened().isEmpty()) {
      before
          .unitsByDistrict()
          .forEach(
              (site, units) -> {
                if (!change.closed().contains(site)) {
                  kept.set(change.nearest(Arrays.stream(units), site).orElseThrow());
                }
              });
    }
    change.opened().forEach(this::open);
    growIntoClosedZones();
    placeCutOffUnits();
  }

  Assignment plan() {
    return new Assignment(districtOf);
  }

  /** Whether the search has to see the unit, because it or another of its district may move. */
  boolean isInPlay(int unit) {
    int home = before.district(unit);
    return change.displaces(unit)
        || donors.values().stream().anyMatch(districts -> districts.contains(home));
  }

  /** Whether the unit may end in this district, which is not closed. */
  boolean permits(int unit, int site) {
    if (kept.get(unit)) {
      return site == districtOf[unit];
    }
    int home = before.district(unit);
    return change.displaces(unit)
        || site == home
        || donors.getOrDefault(site, Set.of()).contains(home);
  }

  private void open(int site) {
    int nearest =
        change
            .nearest(
                before
                    .placed()
                    .filter(unit -> !kept.get(unit) && !change.opened().contains(districtOf[unit])),
                site)
            .filter(unit -> change.travel().isPresent() && Double.isFinite(change.trip(unit, site)))
            .orElseThrow(
                () ->
                    fault.apply(
                        "no unit that could move has a known trip to \"%s\", so its zone cannot be drawn. Give the site a location, or rows in travel.table; or list its units under moves, without open."
                            .formatted(change.sites().get(site).id())));
    int host = before.district(nearest);
    Set<Integer> near = new HashSet<>(Set.of(host));
    before
        .placed()
        .filter(unit -> before.district(unit) == host)
        .flatMap(change::neighbours)
        .filter(before::places)
        .forEach(unit -> near.add(before.district(unit)));
    donors.put(site, near);
    if (Arrays.stream(districtOf).noneMatch(district -> district == site)) {
      districtOf[nearest] = site;
      kept.set(nearest);
      if (!change.closed().contains(host)) {
        takeCutOffPieces(nearest, host);
      }
    }
  }

  /** Where taking a unit leaves its district in more pieces, the new site takes those too. */
  private void takeCutOffPieces(int taken, int host) {
    Set<Integer> beside = change.neighbours(taken).boxed().collect(Collectors.toSet());
    Predicate<int[]> holdsKept = piece -> Arrays.stream(piece).anyMatch(kept::get);
    change.graph().pieces(plan()).stream()
        .filter(
            piece ->
                districtOf[piece[0]] == host && Arrays.stream(piece).anyMatch(beside::contains))
        .sorted(
            Comparator.comparing(holdsKept::test)
                .thenComparingInt(piece -> piece.length)
                .reversed())
        .skip(1)
        .filter(holdsKept.negate())
        .flatMapToInt(Arrays::stream)
        .forEach(unit -> districtOf[unit] = districtOf[taken]);
  }

  private record Offer(double trip, int unit, int site) {}

  /** Open zones grow into the closed ones, a unit at a time, by the shortest trip first. */
  private void growIntoClosedZones() {
    Queue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::trip)
                .thenComparingInt(Offer::unit)
                .thenComparingInt(Offer::site));
    before.placed().filter(unit -> !isWaiting(unit)).forEach(unit -> offerBeside(unit, offers));
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      if (isWaiting(offer.unit())) {
        districtOf[offer.unit()] = offer.site();
        offerBeside(offer.unit(), offers);
      }
    }
  }

  private void offerBeside(int unit, Queue<Offer> offers) {
    int site = districtOf[unit];
    change
        .neighbours(unit)
        .filter(this::isWaiting)
        .forEach(next -> offers.add(new Offer(change.trip(next, site), next, site)));
  }

  private boolean isWaiting(int unit) {
    return change.closed().contains(districtOf[unit]);
  }

  /** Units that no open zone reaches are an error, unless nobody lives in them. */
  private void placeCutOffUnits() {
    int[] cutOff = before.placed().filter(this::isWaiting).toArray();
    int[] inhabited =
        Arrays.stream(cutOff).filter(unit -> change.units().people(unit) > 0).toArray();
    int[] open =
        Arrays.stream(plan().districts()).filter(site -> !change.closed().contains(site)).toArray();
    if (inhabited.length > 0 || open.length == 0) {
      throw fault.apply(
          "closing %s leaves people whom no open site borders, in the units %s. Send them to a site under moves, link them in units.neighbours, or close fewer sites."
              .formatted(
                  QuotedNames.some(
                      Arrays.stream(inhabited)
                          .map(before::district)
                          .distinct()
                          .mapToObj(site -> change.sites().get(site).id())
                          .toList()),
                  QuotedNames.some(
                      Arrays.stream(inhabited).mapToObj(change.units()::id).toList())));
    }
    for (int unit : cutOff) {
      districtOf[unit] =
          Arrays.stream(open)
              .boxed()
              .min(Comparator.comparingDouble(site -> change.trip(unit, site)))
              .orElseThrow();
      kept.set(unit);
    }
  }
}
