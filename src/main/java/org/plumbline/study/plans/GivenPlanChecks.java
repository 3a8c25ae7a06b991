package org.plumbline.study.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.geo.GroundPieces;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Geography;
import org.plumbline.model.Message;
import org.plumbline.model.Plan;
import org.plumbline.model.Site;
import org.plumbline.model.Units;
import org.plumbline.study.LayoutReader;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/** Warns of what would weaken the audit of the given plans. */
public final class GivenPlanChecks {

  /** A party with less of a district's two-party vote than this had no candidate there. */
  private static final double WRITE_IN_SHARE = 0.01;

  private final LayoutReader.Layout layout;
  private final Units units;
  private final Diagnostics diagnostics;

  public GivenPlanChecks(Units units, LayoutReader.Layout layout, Diagnostics diagnostics) {
    this.units = units;
    this.layout = layout;
    this.diagnostics = diagnostics;
  }

  public void run() {
    Geography geography = layout.geography();
    Optional<GroundPieces> ground =
        geography
            .shapes()
            .flatMap(
                shapes ->
                    geography.neighbours().map(neighbours -> new GroundPieces(shapes, neighbours)));

    for (Plan plan : layout.plans()) {
      Assignment assignment = plan.assignment();
      diagnostics.warnOfUnits(
          "unassigned-units", units, unit -> !assignment.places(unit), plan.id());
      if (IntStream.range(0, units.count())
          .noneMatch(unit -> assignment.places(unit) && units.people(unit) > 0)) {
        diagnostics.problem(
            "The plan \"%s\" places nobody: all its units have 0 people. Check units.population or units.groups.",
            plan.id());
      }
      warnOfDistricts("empty-districts", plan, units::people);
      if (!units.votes().isEmpty()) {
        warnOfDistricts("districts-without-votes", plan, units.votes()::sum);
        warnOfUncontested(plan);
      }
      ground.ifPresent(pieces -> warnOfPieces(plan, pieces));
      layout
          .travel()
          .ifPresent(
              travel ->
                  diagnostics.warnOfUnits(
                      "no-route-to-own-site",
                      units,
                      unit ->
                          assignment.places(unit)
                              && Double.isInfinite(travel.cost(unit, assignment.district(unit))),
                      plan.id()));
    }
    warnOfIdenticalPlans();
  }

  /** Only the two largest parties count: a minor party's candidate does not make a contest. */
  private void warnOfUncontested(Plan plan) {
    Counts votes = units.votes();
    if (votes.size() < 2) {
      return;
    }
    int[] everywhere = IntStream.range(0, units.count()).toArray();
    List<Integer> largest =
        IntStream.range(0, votes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(party -> -votes(everywhere, party)))
            .toList();
    List<String> uncontested = new ArrayList<>();
    plan.assignment()
        .unitsByDistrict()
        .forEach(
            (district, members) -> {
              double one = votes(members, largest.get(0));
              double other = votes(members, largest.get(1));
              if (Math.min(one, other) < WRITE_IN_SHARE * (one + other)) {
                uncontested.add(layout.sites().get(district).name());
              }
            });
    if (!uncontested.isEmpty()) {
      diagnostics.warn(
          "uncontested-district",
          plan.title(),
          uncontested.size(),
          QuotedNames.listed(uncontested));
    }
  }

  private double votes(int[] members, int party) {
    return Arrays.stream(members).mapToDouble(unit -> units.votes().at(unit, party)).sum();
  }

  /** A district that is one unit has the shape that it was given, so it is passed over. */
  private void warnOfPieces(Plan plan, GroundPieces ground) {
    Map<Integer, int[]> members = plan.assignment().unitsByDistrict();
    List<Message> divided = new ArrayList<>();
    ground
        .ofDistrictsInMorePieces(plan.assignment(), layout.sites().size())
        .forEach(
            (district, pieces) -> {
              if (Objects.requireNonNull(members.get(district)).length > 1) {
                divided.add(
                    Message.of(
                        "geography.district.pieces", layout.sites().get(district).name(), pieces));
              }
            });
    if (!divided.isEmpty()) {
      diagnostics.warn(
          "pieces-on-the-ground",
          plan.id(),
          divided.size(),
          QuotedNames.listed(divided.stream().map(Message::text).toList()));
    }
  }

  private void warnOfIdenticalPlans() {
    layout.plans().stream()
        .collect(
            Collectors.groupingBy(
                plan -> Map.entry(comparable(plan), plan.capacities()),
                LinkedHashMap::new,
                Collectors.mapping(Plan::id, Collectors.toList())))
        .values()
        .stream()
        .filter(ids -> ids.size() > 1)
        .forEach(ids -> diagnostics.warn("identical-plans", QuotedNames.listed(ids)));
  }

  /**
   * Districts that are nothing but names are renumbered in the order met, so names do not count.
   */
  private Assignment comparable(Plan plan) {
    if (!layout.sites().stream().allMatch(site -> site.equals(Site.bare(site.id())))) {
      return plan.assignment();
    }
    Map<Integer, Integer> numbers =
        new HashMap<>(Map.of(Assignment.UNASSIGNED, Assignment.UNASSIGNED));
    int[] districts = plan.assignment().toArray();
    for (int unit = 0; unit < districts.length; unit++) {
      numbers.putIfAbsent(districts[unit], numbers.size());
      districts[unit] = Objects.requireNonNull(numbers.get(districts[unit]));
    }
    return new Assignment(districts);
  }

  private void warnOfDistricts(String code, Plan plan, IntToDoubleFunction amount) {
    Assignment assignment = plan.assignment();
    BitSet served = new BitSet();
    IntStream.range(0, units.count())
        .filter(unit -> assignment.places(unit) && amount.applyAsDouble(unit) > 0)
        .map(assignment::district)
        .forEach(served::set);
    List<String> without =
        Arrays.stream(assignment.districts())
            .filter(district -> !served.get(district))
            .mapToObj(district -> layout.sites().get(district).name())
            .toList();
    if (!without.isEmpty()) {
      diagnostics.warn(code, plan.id(), without.size(), QuotedNames.listed(without));
    }
  }
}
