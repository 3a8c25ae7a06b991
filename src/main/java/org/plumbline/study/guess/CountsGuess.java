package org.plumbline.study.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  private final Optional<Roster> roster;
  private final List<VotesGuess> elections;
  private final Optional<ColumnProfile> funding;
  private final SubgroupsGuess subgroups;

  CountsGuess(UnitsGuess unitsGuess, boolean children) {
    List<ColumnProfile> columns = unitsGuess.columns();
    roster = unitsGuess.located().flatMap(LocatedCounts::roster);
    List<List<ColumnProfile>> tables = roster.isPresent() ? List.of() : unitsGuess.tables();
    groups = GroupsGuess.find(tables, children);
    elections = VotesGuess.find(columns);
    funding =
        ColumnProfile.first(
            columns.stream()
                .filter(column -> column.is(MONEY) && column.isCount())
                .filter(column -> !column.is(EACH) || !unitsGuess.isSummed(column))
                .toList(),
            "tot.*",
            ".*");
    Optional<ColumnSum> named =
        tables.stream().flatMap(table -> total(table).stream()).findFirst().map(ColumnSum::of);
    recognised = groups.isPresent() || named.isPresent();
    if (roster.isPresent()) {
      population = Optional.empty();
    } else if (groups.isPresent()) {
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
    List<ColumnProfile> taken = used();
    Set<String> grouped = groups.map(found -> found.members().keySet()).orElse(Set.of());
    subgroups =
        SubgroupsGuess.find(
            unitsGuess.joining(taken).columns().stream()
                .filter(column -> !taken.contains(column))
                .filter(
                    column ->
                        !grouped.contains("Low-income") || !column.is(SubgroupsGuess.LOW_INCOME))
                .toList(),
            population
                .filter(sum -> sum.terms().size() == 1)
                .flatMap(sum -> sum.columns().findFirst())
                .filter(total -> !unitsGuess.isSummed(total)));
  }

  static boolean isTotal(ColumnProfile column) {
    return column.is(String.join("|", TOTALS)) && !column.is(MONEY) && column.isCount();
  }

  static boolean areCountedIn(Dataset dataset) {
    return total(dataset.columns()).isPresent()
        || GroupsGuess.find(List.of(dataset.columns()), false).isPresent();
  }

  static Optional<ColumnProfile> total(List<ColumnProfile> columns) {
    List<ColumnProfile> totals = columns.stream().filter(CountsGuess::isTotal).toList();
    return ColumnProfile.first(totals, TOTALS).map(first -> ColumnYears.latest(first, totals));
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

  private void writePeople(StudyText text, UnitsGuess unitsGuess) {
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
    if (groups.filter(GroupsGuess::areShares).isPresent()) {
      text.doubt(
          "The groups' columns seem to be percentages, and are multiplied by the total. Check units.groups.");
    }
    subgroups.write(text, unitsGuess);
  }

  void write(StudyText text, UnitsGuess unitsGuess, String kind) {
    roster.ifPresentOrElse(
        people -> people.write(text, unitsGuess), () -> writePeople(text, unitsGuess));
    VotesGuess.write(elections, text, unitsGuess);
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
    if ((groups.isEmpty() && roster.isEmpty()) || lacksVotes) {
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
