package org.plumbline.study.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.keys.NumberRange;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.units.UnitRows;

/** Reads the study's choices, checks their ranges and fills in the defaults. */
public final class SettingsReader {
  private static final long LARGEST_EXACT_SEED = 1L << 53;

  private final StudyKey root;
  private final CoalitionsReader coalitions;

  public SettingsReader(StudyKey root) {
    this.root = root;
    coalitions = new CoalitionsReader(root);
  }

  public StudyKind kind() {
    return StudyKind.valueOf(
        root.at("kind").choice("schools", "funding", "elections").toUpperCase(Locale.ROOT));
  }

  public static boolean opensUnusedSites(StudyKey root) {
    return root.at("sites").at("unused").choice("closed", "open").equals("open");
  }

  public static boolean publishesUnitCounts(StudyKey root) {
    return root.at("publish").at("unit-counts").flag(true);
  }

  /** Without {@code units}, as when their file is unreadable, the ids to keep go unchecked. */
  public Settings read(Set<String> given, Optional<UnitRows> units) {
    Settings defaults = Settings.defaults(kind());
    StudyKey criteria = root.at("criteria");
    return new Settings(
        opensUnusedSites(root),
        root.at("travel").at("reach").number(NumberRange.NOT_NEGATIVE),
        parity(criteria.at("parity")),
        new Settings.Envy(coalitions.twoSides(criteria.at("envy").at("sides"))),
        new Settings.SpatialInequality(
            criteria
                .at("spatial-inequality")
                .at("tolerance")
                .number(NumberRange.between(0, 2))
                .orElse(defaults.spatialInequality().tolerance())),
        localFairness(criteria.at("local-fairness")),
        alternatives(root.at("alternatives"), defaults.alternatives(), units),
        ensemblePlans(root.at("ensemble").at("plans"), defaults.ensemblePlans()),
        publishesUnitCounts(root),
        minCount(root.at("publish")),
        new Settings.Change(
            root.at("change")
                .at("ratio")
                .number(new NumberRange("a number, 1 or more", ratio -> ratio >= 1))
                .orElse(defaults.change().ratio())),
        ReportSettingsReader.read(root.at("report")),
        given);
  }

  private static int minCount(StudyKey publish) {
    StudyKey key = publish.at("min-count");
    if (key.isGiven() && !publish.at("unit-counts").isGiven()) {
      key.reject("it withholds nothing by itself. Add publish.unit-counts: false.");
    }
    return (int) key.number(NumberRange.whole(1, 1000)).orElse(Settings.DEFAULT_MIN_COUNT);
  }

  private Settings.Parity parity(StudyKey section) {
    return new Settings.Parity(
        section
            .at("tolerance")
            .number(NumberRange.SHARE)
            .orElse(Settings.Parity.DEFAULT.tolerance()),
        Settings.Sizes.valueOf(
            section.at("sizes").choice("fixed", "free", "capacity").toUpperCase(Locale.ROOT)),
        root.at("travel").at("cost").choice("distance", "squared").equals("squared"),
        coalitions.merged(section.at("groups")));
  }

  private static Settings.LocalFairness localFairness(StudyKey section) {
    return new Settings.LocalFairness(
        section.at("epsilon").number(NumberRange.between(0, 0.5)),
        section
            .at("beta")
            .number(NumberRange.between(0.5, 1))
            .orElse(Settings.LocalFairness.DEFAULT.beta()),
        section.at("ideal-size").number(NumberRange.POSITIVE),
        section.at("min-compactness").number(NumberRange.SHARE));
  }

  private static Settings.Alternatives alternatives(
      StudyKey section, Settings.Alternatives defaults, Optional<UnitRows> units) {
    int least =
        (int)
            section
                .at("min-units")
                .number(NumberRange.whole(0, Integer.MAX_VALUE))
                .orElse(defaults.minUnits());
    OptionalInt most =
        section
            .at("max-units")
            .number(NumberRange.whole(Math.max(1, least), Integer.MAX_VALUE))
            .stream()
            .mapToInt(number -> (int) number)
            .findFirst();
    OptionalDouble sizeChange = section.at("size-change").number(NumberRange.between(0, 10));
    return new Settings.Alternatives(
        section.at("max-moved").number(NumberRange.SHARE).orElse(defaults.maxMoved()),
        sizeChange.isPresent() ? sizeChange : defaults.sizeChange(),
        least,
        most,
        units.map(rows -> kept(section.at("keep"), rows)).orElse(List.of()),
        section
            .at("effort")
            .number(
                new NumberRange(
                    "a number above 0, up to 1000", effort -> effort > 0 && effort <= 1000))
            .orElse(defaults.effort()),
        (long)
            section
                .at("seed")
                .number(NumberRange.whole(-LARGEST_EXACT_SEED, LARGEST_EXACT_SEED))
                .orElse((double) defaults.seed()));
  }

  private static List<Integer> kept(StudyKey key, UnitRows units) {
    key.texts().stream()
        .filter(id -> !units.index().knows(id))
        .limit(8)
        .forEach(
            id ->
                key.reject(
                    "there is no unit \"%s\".%s", id, QuotedNames.suggestion(id, units.ids())));
    return key.texts().stream()
        .map(units.index()::peek)
        .filter(unit -> unit != IdIndex.NONE)
        .sorted()
        .distinct()
        .toList();
  }

  private int ensemblePlans(StudyKey key, int otherwise) {
    int plans = (int) key.number(NumberRange.whole(0, 10_000_000)).orElse(otherwise);
    return kind() == StudyKind.ELECTIONS ? plans : 0;
  }
}
