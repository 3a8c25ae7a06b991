package org.plumbline.study.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the files count in each unit: people, groups, votes and money. */
final class CountsGuess {
  private static final String[] TOTALS = {
    "(total|num|all)?(students|pupils|children|kids|enrol+ment|enrol+ed|members?)(allgrades.*)?\\d*",
    "tot(al)?pop(ulation)?\\d*|pop(ulation)?([012]0|100|20\\d\\d)?|people|persons|residents|p(1|2|9)001n|p00[12]0?001|b0100[13]001e",
    "total",
    ".*(students|pupils|children|enrol|population|liveatt).*|(k|pk)(5|6|8|12).*"
  };

  static final String TOTAL = String.join("|", Arrays.asList(TOTALS).subList(0, 3));

  private static final String MONEY = "(?=.*(revenue|funding|budget|expenditure|spending)).*";
  private static final String NO_AMOUNT =
      ".*((?<!a)id|fp|ce|code|area|len(gth)?|lat|lon|itude)\\d*|a(land|water)\\d*|[xy]";
  private static final String EACH = ".*per(student|pupil|person|capita|child).*";

  private final Optional<GroupsGuess> groups;
  private final Optional<ColumnSum> population;
  private final boolean recognised;
  private final List<VotesGuess> elections;
  private final Optional<ColumnProfile> funding;

  CountsGuess(UnitsGuess unitsGuess, boolean children) {
    List<ColumnProfile> columns = unitsGuess.columns();
    groups = GroupsGuess.find(unitsGuess.tables(), children);
    elections = VotesGuess.find(columns);
    funding =
        ColumnProfile.first(
            columns.stream().filter(column -> column.is(MONEY) && column.isCount()).toList(),
            "tot.*",
            ".*");
    Optional<ColumnSum> named =
        unitsGuess.tables().stream()
            .flatMap(table -> total(table).stream())
            .findFirst()
            .map(ColumnSum::of);
    recognised = groups.isPresent() || named.isPresent();
    if (groups.isPresent()) {
      population = groups.get().adultsOnly() ? named.or(groups.get()::total) : groups.get().total();
    } else {
      population =
          named
              .or(
                  () ->
                      elections.stream()
                          .findFirst()
                          .map(
                              votes ->
                                  ColumnSum.of(List.of(votes.democratic(), votes.republican()))))
              .or(() -> amounts(columns).findFirst().map(ColumnSum::of));
    }
  }

  static boolean areCountedIn(Dataset dataset) {
    return total(dataset.columns()).isPresent()
        || GroupsGuess.find(List.of(dataset.columns()), false).isPresent();
  }

  private static Optional<ColumnProfile> total(List<ColumnProfile> columns) {
    return ColumnProfile.first(
        columns.stream()
            .filter(
                column ->
                    column.is(String.join("|", TOTALS)) && !column.is(MONEY) && column.isCount())
            .toList(),
        TOTALS);
  }

  /** The columns of numbers that are not plainly codes, districts or geometry. */
  private static Stream<ColumnProfile> amounts(List<ColumnProfile> columns) {
    return columns.stream()
        .filter(
            column ->
                !column.isRowNumber()
                    && !column.is(NO_AMOUNT)
                    && !PlanSource.isNamedLikeOne(column)
                    && column.isCount());
  }

  boolean hasVotes() {
    return !elections.isEmpty();
  }

  boolean hasFunding() {
    return funding.isPresent();
  }

  List<ColumnProfile> used() {
    Stream<ColumnSum> sums =
        Stream.concat(
            population.stream(),
            groups.stream().flatMap(found -> found.members().values().stream()));
    Stream<ColumnProfile> votes =
        elections.stream()
            .limit(1)
            .flatMap(election -> Stream.of(election.democratic(), election.republican()));
    return Stream.of(sums.flatMap(ColumnSum::columns), votes, funding.stream())
        .flatMap(columns -> columns)
        .distinct()
        .toList();
  }

  void write(StudyText text, UnitsGuess unitsGuess, String kind) {
    if (population.isPresent() && !recognised) {
      text.doubt("No column is named like a count of people. Check units.population.");
    }
    if (population.isPresent()) {
      text.guess("population", population.get().formula(unitsGuess), "the people who are counted");
    } else if (groups.isEmpty()) {
      text.hint(
          "population",
          "COLUMN",
          "needed: give init a table of people too, or name the column here");
    }
    if (groups.isPresent()) {
      text.section(
          "groups",
          "from " + groups.get().source(),
          () ->
              groups
                  .get()
                  .members()
                  .forEach((group, count) -> text.put(group, count.formula(unitsGuess))));
    } else {
      text.example(
          "groups: {Name: COLUMN, Other: TOTAL - COLUMN}",
          "none recognised; most criteria need them");
    }
    if (hasVotes()) {
      List<String> others =
          elections.stream()
              .skip(1)
              .map(votes -> votes.democratic().name() + " and " + votes.republican().name())
              .toList();
      text.list("Other elections", others);
      text.section(
          "votes",
          "one election's two main parties",
          () -> {
            text.put("Democratic", unitsGuess.spelling(elections.get(0).democratic()));
            text.put("Republican", unitsGuess.spelling(elections.get(0).republican()));
          });
    }
    funding.ifPresent(
        money ->
            text.guess(
                money.is(EACH) ? "funding-per-person" : "funding",
                unitsGuess.spelling(money),
                "money that moves with the unit"));
    boolean lacksVotes = kind.equals("elections") && !hasVotes();
    if (lacksVotes) {
      text.example("votes: {Party: COLUMN, Other party: COLUMN}", "none recognised");
    }
    if (groups.isEmpty() || lacksVotes) {
      List<ColumnProfile> used = used();
      text.list(
          "Other columns of numbers",
          amounts(unitsGuess.columns())
              .filter(column -> !used.contains(column))
              .map(ColumnProfile::name)
              .toList());
    }
  }
}
