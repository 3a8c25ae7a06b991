package org.plumbline.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;

/** Reads the study's choices, checks their ranges and fills in the defaults. */
final class SettingsReader {
  private static final long LARGEST_EXACT_SEED = 1L << 53;

  private final Entry root;
  private final CoalitionsReader coalitions;

  SettingsReader(Entry root) {
    this.root = root;
    coalitions = new CoalitionsReader(root);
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
        new Settings.Envy(coalitions.twoSides(criteria.at("envy").at("sides"))),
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
        coalitions.merged(section.at("groups")));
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
