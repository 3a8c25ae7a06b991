package org.plumbline.study.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Plan;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.NumberRange;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.plans.Districts;
import org.plumbline.study.plans.NamedAssignment;
import org.plumbline.study.plans.SiteNames;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.units.UnitRows;

/**
 * What one plan changes in its base: first its file, then its moves, then the sites that close and
 * open.
 */
final class Scenario {
  private final StudyKey section;
  private final Districts districts;
  private final SiteNames names;
  private final List<Integer> closed;
  private final List<Integer> opened;
  private final Map<Integer, OptionalDouble> capacities = new HashMap<>();

  /** The site of each unit that the study itself places. Plumbline moves none of them. */
  private final Map<Integer, Integer> placed = new TreeMap<>();

  Scenario(NamedAssignment draft, Districts districts, UnitRows units, SiteNames names) {
    this.districts = districts;
    this.names = names;
    section = draft.section();
    closed = sites(section.at("close"));
    opened = sites(section.at("open"));
    if (section.at("from").isGiven()) {
      Assignment listed = districts.assignment(draft);
      IntStream.range(0, units.count())
          .filter(unit -> !draft.unlisted().get(unit))
          .forEach(unit -> placed.put(unit, listed.district(unit)));
    }
    section.at("moves").members().forEach(move -> readMove(move, units));
    section.at("capacity").members().forEach(this::readCapacity);
    placed.forEach(
        (unit, site) -> {
          if (closed.contains(site)) {
            throw section
                .at("close")
                .fault(
                    "closes \"%s\", and the plan also sends the unit \"%s\" there. Remove one of the two.",
                    id(site), units.ids().get(unit));
          }
        });
  }

  private List<Integer> sites(StudyKey key) {
    return key.texts().stream().map(name -> site(name, key)).sorted().distinct().toList();
  }

  private int site(String name, StudyKey key) {
    int site = names.require(name, key);
    if (site == SiteNames.UNUSED) {
      throw key.fault(
          "no plan sends anyone to \"%s\". Check the name, or list it under open.", name);
    }
    return site;
  }

  private void readMove(StudyKey move, UnitRows units) {
    if (!units.index().knows(move.name())) {
      throw move.fault(
          "there is no unit \"%s\".%s",
          move.name(), QuotedNames.suggestion(move.name(), units.ids()));
    }
    int site = site(move.required("the site that this unit moves to"), move);
    int unit = units.index().peek(move.name());
    if (unit != IdIndex.NONE) {
      placed.put(unit, site);
    }
  }

  private void readCapacity(StudyKey key) {
    key.required("its seats under this plan");
    capacities.put(site(key.name(), key), key.number(NumberRange.NOT_NEGATIVE));
  }

  Map<Integer, OptionalDouble> capacities() {
    return capacities;
  }

  Plan apply(Plan base, Units units, Optional<Neighbours> neighbours, Optional<Travel> travel) {
    checkUse(base);
    int[] districtOf = base.assignment().toArray();
    placed.forEach((unit, site) -> districtOf[unit] = site);
    Map<Integer, OptionalDouble> seats = new HashMap<>(base.capacities());
    seats.putAll(capacities);
    String title = section.at("title").text().orElse(section.name());
    Optional<String> from = section.at("from").text().map(written -> base.id());
    Plan listed =
        new Plan(section.name(), title, new Assignment(districtOf), seats, from, base.drawn());
    Assignment whole =
        closed.isEmpty() && opened.isEmpty()
            ? listed.assignment()
            : draw(listed, units, neighbours, travel);
    return new Plan(listed.id(), title, whole, seats, from, drawn(listed, whole));
  }

  private void checkUse(Plan base) {
    int[] used = base.assignment().districts();
    for (int site : closed) {
      if (Arrays.binarySearch(used, site) < 0) {
        throw section
            .at("close")
            .fault(
                "\"%s\" has no zone in the plan \"%s\", so there is nothing to close.",
                id(site), base.id());
      }
    }
    for (int site : opened) {
      if (Arrays.binarySearch(used, site) >= 0) {
        throw section
            .at("open")
            .fault(
                "\"%s\" has a zone in the plan \"%s\" already. To change that, use moves.",
                id(site), base.id());
      }
    }
  }

  private Assignment draw(
      Plan listed, Units units, Optional<Neighbours> neighbours, Optional<Travel> travel) {
    Neighbours graph =
        neighbours.orElseThrow(
            () ->
                section.fault(
                    "close and open draw connected zones, and the units have no neighbours. Give units.file shapes or add units.neighbours; or list the changes under moves."));
    return ZoneDrawer.draw(
        new SiteChange(
            units,
            graph,
            travel,
            listed.sites(districts.sites()),
            listed.assignment(),
            closed,
            opened,
            placed.keySet()),
        why -> section.fault("%s", why));
  }

  /** What was drawn here, with what still stands of what was drawn in the base. */
  private Optional<Plan.Drawn> drawn(Plan listed, Assignment whole) {
    if (listed.drawn().isEmpty() && closed.isEmpty() && opened.isEmpty()) {
      return Optional.empty();
    }
    Plan.Drawn earlier = listed.drawn().orElse(new Plan.Drawn(List.of(), List.of(), List.of()));
    int[] used = whole.districts();
    IntPredicate isUsed = site -> Arrays.binarySearch(used, site) >= 0;
    List<Integer> chosen =
        whole
            .placed()
            .filter(unit -> whole.district(unit) != listed.assignment().district(unit))
            .boxed()
            .toList();
    return Optional.of(
        new Plan.Drawn(
            union(earlier.closed(), closed, isUsed.negate()),
            union(earlier.opened(), opened, isUsed),
            union(earlier.units(), chosen, unit -> !placed.containsKey(unit))));
  }

  private static List<Integer> union(List<Integer> some, List<Integer> others, IntPredicate kept) {
    return Stream.concat(some.stream(), others.stream())
        .filter(kept::test)
        .sorted()
        .distinct()
        .toList();
  }

  private String id(int site) {
    return districts.sites().get(site).id();
  }
}
