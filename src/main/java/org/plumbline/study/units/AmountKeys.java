package org.plumbline.study.units;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.Formula;

/** The keys under {@code units} whose values are amounts. */
final class AmountKeys {
  private AmountKeys() {}

  static List<StudyKey> all(StudyKey units) {
    return Stream.concat(
            Stream.of("population", "funding", "funding-per-person")
                .map(units::at)
                .filter(StudyKey::isGiven),
            Stream.of("groups", "subgroups", "forecasts", "votes")
                .flatMap(key -> units.at(key).members().stream()))
        .toList();
  }

  /** Those whose sum is a unit's people. */
  static List<StudyKey> people(StudyKey units) {
    return units.at("population").isGiven()
        ? List.of(units.at("population"))
        : units.at("groups").members();
  }

  /** The names by which these keys may ask for a column of this file, without a "file:" prefix. */
  static List<String> columnNames(List<StudyKey> keys, String file) {
    String prefix = file + ":";
    return keys.stream()
        .flatMap(key -> Formula.possibleColumns(key).stream())
        .map(
            name ->
                name.regionMatches(true, 0, prefix, 0, prefix.length())
                    ? name.substring(prefix.length())
                    : name)
        .distinct()
        .toList();
  }
}
