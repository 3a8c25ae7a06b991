package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.format.table.CellText;
import org.plumbline.study.plans.NamedAssignment;

/**
 * A file with a row for each person and the place where they live. It is only ever counted: its
 * rows must not become units or sites, which are published.
 */
record Roster(Dataset dataset) {
  private static final String PERSON = "students?|pupils?|child(ren)?|kids?|persons?|roster";
  private static final String RACE = "white|black|african|hispanic|latin[oax]|asian|multiracial";
  private static final String YES = "(?i)y|yes|t|true|1|x|free|reduced|eligible";
  private static final int MOST_VALUES = 30;

  static boolean isOne(Dataset dataset) {
    if (!dataset.isLocated() || dataset.isMap()) {
      return false;
    }
    Roster roster = new Roster(dataset);
    boolean counted =
        CountsGuess.total(dataset.columns()).filter(total -> total.max() > 1).isPresent();
    return !SitesGuess.describesBuildings(dataset)
        && (roster.hasPersonalIds()
            || (!counted && !MapRole.isNamedForSchools(dataset) && roster.groupColumn().isPresent())
            || (roster.isNamedLikeOne() && !CountsGuess.areCountedIn(dataset)));
  }

  /** Whether its names say that it lists the study's people, and not, say, the board's members. */
  boolean isExplicit() {
    return hasPersonalIds() || isNamedLikeOne();
  }

  private boolean hasPersonalIds() {
    return ColumnProfile.first(
            dataset.columns(), "(student|pupil|child|person)(id|no|num|number|key)|ssid")
        .isPresent();
  }

  private boolean isNamedLikeOne() {
    return Names.hasWord(dataset.stem(), PERSON);
  }

  /** The column with the most names of races among its values, or else one named for them. */
  private Optional<ColumnProfile> groupColumn() {
    ToIntFunction<ColumnProfile> races =
        column ->
            (int) column.labels().stream().filter(value -> Names.hasWord(value, RACE)).count();
    return dataset.columns().stream()
        .filter(column -> column.cells().distinct().limit(MOST_VALUES + 1).count() <= MOST_VALUES)
        .filter(
            column ->
                Names.hasWord(column.name(), "race|ethnic(ity)?|raceeth.*")
                    || (races.applyAsInt(column) > 1
                        && 3 * races.applyAsInt(column) > column.labels().size()))
        .filter(column -> column.labels().size() > 1)
        .max(Comparator.comparingInt(races).thenComparing(column -> column.labels().size()));
  }

  /** The columns whose values are counted. */
  List<String> counted() {
    return Stream.concat(groupColumn().stream(), flags().values().stream())
        .map(ColumnProfile::name)
        .distinct()
        .toList();
  }

  /** For each subgroup, the column that says yes or no. */
  private Map<String, ColumnProfile> flags() {
    Map<String, ColumnProfile> flags = new LinkedHashMap<>();
    for (Map.Entry<String, String> known : SubgroupsGuess.KNOWN) {
      dataset.columns().stream()
          .filter(
              column -> column.is(known.getValue()) && !yes(column).isEmpty() && column.max() <= 1)
          .findFirst()
          .ifPresent(column -> flags.put(known.getKey(), column));
    }
    return flags;
  }

  private static List<String> yes(ColumnProfile column) {
    return values(column).keySet().stream().filter(value -> value.matches(YES)).toList();
  }

  /** How many rows have each value. Values that differ only in case or spacing are one. */
  private static Map<String, Integer> values(ColumnProfile column) {
    Map<String, String> spellings = new HashMap<>();
    Map<String, Integer> rows = new TreeMap<>();
    column
        .cells()
        .filter(cell -> !cell.isEmpty())
        .collect(
            Collectors.groupingBy(
                cell -> cell, LinkedHashMap::new, Collectors.summingInt(cell -> 1)))
        .forEach(
            (cell, count) ->
                rows.merge(
                    spellings.computeIfAbsent(CellText.fold(cell), any -> cell),
                    count,
                    Integer::sum));
    return rows;
  }

  void write(StudyText text, UnitsGuess units) {
    boolean taken = ColumnProfile.first(units.columns(), "count").isPresent();
    String everyone = taken ? dataset.table().name() + ":count" : "count";
    text.guess("population", everyone, "each row of " + dataset.description() + " is one person");
    if (units.hasCounts()) {
      text.doubt(
          "People are counted from "
              + dataset.description()
              + ", though the units have counts of their own. Check units.population.");
    }
    Map<String, String> groups = groups(everyone, units);
    if (groups.isEmpty()) {
      text.example(
          "groups: {Name: VALUE, Other: count - VALUE}",
          "none recognised; name their column in the join's count");
    } else {
      text.section("groups", "from the roster", () -> groups.forEach(text::put));
    }
    Map<String, ColumnProfile> flags = flags();
    if (!flags.isEmpty()) {
      text.section(
          "subgroups",
          "they may overlap the groups and each other",
          () ->
              flags.forEach(
                  (name, column) ->
                      text.put(
                          name,
                          yes(column).stream()
                              .map(value -> column.name() + "=" + value)
                              .collect(Collectors.joining(" + ")))));
    }
  }

  /** A group for each common value, or each column of ones and zeros, and one for the rest. */
  private Map<String, String> groups(String everyone, UnitsGuess units) {
    Map<String, String> groups = new LinkedHashMap<>();
    double rest = dataset.rows();
    Optional<ColumnProfile> column = groupColumn();
    for (Map.Entry<String, Integer> value :
        column.map(Roster::values).orElse(Map.of()).entrySet()) {
      if (value.getValue() >= GroupsGuess.LEAST_SHARE * dataset.rows()
          && !value.getKey().equalsIgnoreCase("other")
          && !NamedAssignment.label(value.getKey()).isEmpty()) {
        groups.put(value.getKey(), column.orElseThrow().name() + "=" + value.getKey());
        rest -= value.getValue();
      }
    }
    if (column.isEmpty()) {
      List<ColumnProfile> marks =
          dataset.columns().stream().filter(each -> each.max() == 1 && !each.hasGaps()).toList();
      for (Map.Entry<String, ColumnProfile> group :
          ColumnNamingScheme.PLAIN.find(marks).entrySet()) {
        groups.put(group.getKey(), units.spelling(group.getValue()));
        rest -= group.getValue().sum();
      }
    }
    if (rest > 0 && !groups.isEmpty()) {
      groups.put("Other", everyone + " - " + String.join(" - ", groups.values()));
    }
    return groups;
  }
}
