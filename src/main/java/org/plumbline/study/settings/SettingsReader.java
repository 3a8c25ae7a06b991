package org.plumbline.study.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.NumberRange;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.units.UnitRows;

/** Reads the study's choices, checks their ranges and fills in the defaults. */
public final class SettingsReader {

  private final ReadContext reading;
  private final StudyKey root;
  private final CoalitionsReader coalitions;

  public SettingsReader(ReadContext reading) {
    this.reading = reading;
    root = reading.root();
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
        band(root.at("sites").at("band")),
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
        AlternativesReader.read(reading, defaults.alternatives(), units),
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

  private static Settings.Band band(StudyKey key) {
    if (!key.isGiven()) {
      return Settings.Band.DEFAULT;
    }
    NumberRange use =
        new NumberRange(
            "a share of the seats from 0 to 3, such as 0.8 or 80%",
            share -> share >= 0 && share <= 3);
    double[] ends = key.items().stream().flatMapToDouble(end -> end.number(use).stream()).toArray();
    if (key.items().size() != 2 || (ends.length == 2 && ends[0] > ends[1])) {
      key.reject("takes the least and the most use of seats, in that order, such as [0.8, 1.0].");
    }
    return ends.length == 2 ? new Settings.Band(ends[0], ends[1]) : Settings.Band.DEFAULT;
  }

  private int ensemblePlans(StudyKey key, int otherwise) {
    int plans = (int) key.number(NumberRange.whole(0, 10_000_000)).orElse(otherwise);
    return kind() == StudyKind.ELECTIONS ? plans : 0;
  }
}
