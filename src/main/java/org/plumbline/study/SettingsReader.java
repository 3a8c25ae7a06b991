package org.plumbline.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;

/** Reads the study's choices, checks their ranges and fills in the defaults. */
final class SettingsReader {
  private static final long LARGEST_EXACT_SEED = 1L << 53;

  private final Entry root;
  private final List<String> groups;

  SettingsReader(Entry root) {
    this.root = root;
    groups = root.at("units").at("groups").members().stream().map(Entry::name).toList();
  }

  StudyKind kind() {
    return StudyKind.valueOf(
        root.at("kind").choice("schools", "funding", "elections").toUpperCase(Locale.ROOT));
  }

  static boolean opensUnusedSites(Entry root) {
    return root.at("sites").at("unused").choice("closed", "open").equals("open");
  }

  static boolean publishesUnitCounts(Entry root) {
    return root.at("publish").at("unit-counts").flag(true);
  }

  /** Without {@code units}, as when their file is unreadable, the ids to keep go unchecked. */
  Settings read(Set<String> given, Optional<UnitRows> units) {
    Settings defaults = Settings.defaults(kind());
    Entry criteria = root.at("criteria");
    return new Settings(
        opensUnusedSites(root),
        root.at("travel").at("reach").number(Range.NOT_NEGATIVE),
        parity(criteria.at("parity")),
        envy(criteria.at("envy").at("sides")),
        new Settings.SpatialInequality(
            criteria
                .at("spatial-inequality")
                .at("tolerance")
                .number(Range.between(0, 2))
                .orElse(defaults.spatialInequality().tolerance())),
        localFairness(criteria.at("local-fairness")),
        alternatives(root.at("alternatives"), defaults.alternatives(), units),
        ensemblePlans(root.at("ensemble").at("plans"), defaults.ensemblePlans()),
        publishesUnitCounts(root),
        given);
  }

  private Settings.Parity parity(Entry section) {
    return new Settings.Parity(
        section.at("tolerance").number(Range.SHARE).orElse(Settings.Parity.DEFAULT.tolerance()),
        Settings.Sizes.valueOf(
            section.at("sizes").choice("fixed", "free", "capacity").toUpperCase(Locale.ROOT)),
        root.at("travel").at("cost").choice("distance", "squared").equals("squared"),
        withGroupsLeftOver(section.at("groups")));
  }

  /** A group that is merged with no other stands alone. */
  private List<Settings.Coalition> withGroupsLeftOver(Entry key) {
    List<Settings.Coalition> merged = new ArrayList<>(coalitions(key));
    if (!merged.isEmpty()) {
      for (int group : leftOver(merged)) {
        if (merged.stream().anyMatch(coalition -> coalition.name().equals(groups.get(group)))) {
          key.reject(
              "\"%s\" names both a merged group and a group outside it. Rename one.",
              groups.get(group));
        }
        merged.add(new Settings.Coalition(groups.get(group), List.of(group)));
      }
    }
    return List.copyOf(merged);
  }

  private Settings.Envy envy(Entry key) {
    List<Settings.Coalition> sides = coalitions(key);
    if (key.isGiven() && sides.size() != 2) {
      key.reject("give exactly two sides, each a list of groups.");
    } else if (key.isGiven() && !leftOver(sides).isEmpty()) {
      key.reject(
          "every group must be on a side. Add %s.",
          Names.some(leftOver(sides).stream().map(groups::get).toList()));
    }
    return new Settings.Envy(sides);
  }

  private List<Integer> leftOver(List<Settings.Coalition> coalitions) {
    return IntStream.range(0, groups.size())
        .boxed()
        .filter(
            group -> coalitions.stream().noneMatch(coalition -> coalition.groups().contains(group)))
        .toList();
  }

  private List<Settings.Coalition> coalitions(Entry key) {
    IdIndex index = new IdIndex(groups, Set.of());
    Set<Integer> placed = new HashSet<>();
    List<Settings.Coalition> coalitions = new ArrayList<>();
    for (Entry coalition : key.members()) {
      if (coalition.texts().isEmpty()) {
        coalition.reject("list its groups, as in [A, B].");
      }
      for (String name : coalition.texts()) {
        if (index.peek(name) == IdIndex.NONE) {
          coalition.reject(
              "\"%s\" is not one of units.groups.%s", name, Names.suggestion(name, groups));
        } else if (!placed.add(index.peek(name))) {
          coalition.reject("the group \"%s\" is listed twice. Keep one.", name);
        }
      }
      coalitions.add(
          new Settings.Coalition(
              coalition.name(), coalition.texts().stream().map(index::peek).toList()));
    }
    return List.copyOf(coalitions);
  }

  private static Settings.LocalFairness localFairness(Entry section) {
    return new Settings.LocalFairness(
        section.at("epsilon").number(Range.between(0, 0.5)),
        section
            .at("beta")
            .number(Range.between(0.5, 1))
            .orElse(Settings.LocalFairness.DEFAULT.beta()),
        section.at("ideal-size").number(Range.POSITIVE),
        section.at("min-compactness").number(Range.SHARE));
  }

  private static Settings.Alternatives alternatives(
      Entry section, Settings.Alternatives defaults, Optional<UnitRows> units) {
    int least =
        (int)
            section
                .at("min-units")
                .number(Range.whole(0, Integer.MAX_VALUE))
                .orElse(defaults.minUnits());
    OptionalInt most =
        section.at("max-units").number(Range.whole(Math.max(1, least), Integer.MAX_VALUE)).stream()
            .mapToInt(number -> (int) number)
            .findFirst();
    OptionalDouble sizeChange = section.at("size-change").number(Range.between(0, 10));
    return new Settings.Alternatives(
        section.at("max-moved").number(Range.SHARE).orElse(defaults.maxMoved()),
        sizeChange.isPresent() ? sizeChange : defaults.sizeChange(),
        least,
        most,
        units.map(rows -> kept(section.at("keep"), rows)).orElse(List.of()),
        section
            .at("effort")
            .number(
                new Range("a number above 0, up to 1000", effort -> effort > 0 && effort <= 1000))
            .orElse(defaults.effort()),
        (long)
            section
                .at("seed")
                .number(Range.whole(-LARGEST_EXACT_SEED, LARGEST_EXACT_SEED))
                .orElse((double) defaults.seed()));
  }

  private static List<Integer> kept(Entry key, UnitRows units) {
    key.texts().stream()
        .filter(id -> !units.index().knows(id))
        .limit(8)
        .forEach(
            id -> key.reject("there is no unit \"%s\".%s", id, Names.suggestion(id, units.ids())));
    return key.texts().stream()
        .map(units.index()::peek)
        .filter(unit -> unit != IdIndex.NONE)
        .sorted()
        .distinct()
        .toList();
  }

  private int ensemblePlans(Entry key, int otherwise) {
    int plans = (int) key.number(Range.whole(0, 10_000_000)).orElse(otherwise);
    return kind() == StudyKind.ELECTIONS ? plans : 0;
  }
}
