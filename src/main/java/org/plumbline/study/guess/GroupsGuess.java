package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Demographic groups, and the total of which they are parts, where the file has it. */
record GroupsGuess(
    String source, Map<String, ColumnSum> members, Optional<ColumnSum> total, boolean adultsOnly) {
  /** A smaller group would rule the audit's worst cases by chance alone. */
  static final double LEAST_SHARE = 0.01;

  private static final String REST =
      "(pct|percent|share)?(nh)?(other|multi|twoormore|mixed|(native)?hawaiian|pacific).*";

  /**
   * The best scheme in the first table that has one. A study of schools counts children if it can.
   */
  static Optional<GroupsGuess> find(List<List<ColumnProfile>> tables, boolean children) {
    List<ColumnProfile> everything = tables.stream().flatMap(List::stream).toList();
    Stream<GroupsGuess> census =
        ColumnNamingScheme.ALL.stream()
            .filter(ColumnNamingScheme::isCensus)
            .flatMap(scheme -> of(scheme, everything, everything, children).stream());
    Stream<GroupsGuess> others =
        tables.stream()
            .flatMap(
                table ->
                    ColumnNamingScheme.ALL.stream()
                        .flatMap(scheme -> of(scheme, table, everything, children).stream()));
    return Stream.concat(census, others).findFirst();
  }

  private static Optional<GroupsGuess> of(
      ColumnNamingScheme scheme,
      List<ColumnProfile> table,
      List<ColumnProfile> everything,
      boolean children) {
    Optional<GroupsGuess> adults =
        Optional.ofNullable(ColumnNamingScheme.ADULTS.get(scheme))
            .filter(twin -> children)
            .flatMap(twin -> ofOneYear(twin, table));
    Optional<GroupsGuess> counts = ofOneYear(scheme, table);
    Optional<GroupsGuess> shares =
        scheme.isCensus()
            ? Optional.empty()
            : counts
                .or(() -> ofOneYear(scheme, table, ColumnProfile::isMarkedAsShare))
                .flatMap(groups -> ShareGroups.find(groups, table, everything));
    return shares.or(
        () ->
            counts
                .map(all -> adults.flatMap(all::without).orElse(all))
                .map(groups -> groups.withRest(table)));
  }

  private static Optional<GroupsGuess> ofOneYear(
      ColumnNamingScheme scheme, List<ColumnProfile> table) {
    return ofOneYear(scheme, table, ColumnProfile::isCount);
  }

  /** The year that has a total, then the most groups, then the latest. */
  private static Optional<GroupsGuess> ofOneYear(
      ColumnNamingScheme scheme, List<ColumnProfile> table, Predicate<ColumnProfile> isGroup) {
    if (!scheme.isProvedBy(table)) {
      return Optional.empty();
    }
    List<ColumnProfile> named =
        table.stream().filter(scheme::names).filter(ColumnProfile::isNumeric).toList();
    return (scheme.isCensus() ? List.of(named) : ColumnYears.split(named))
        .stream()
            .map(year -> of(scheme, year, isGroup))
            .filter(
                groups ->
                    groups.members.size() > 1
                        || (groups.members.size() == scheme.groups().size()
                            && groups.total.isPresent()))
            .max(
                Comparator.comparing((GroupsGuess groups) -> groups.total.isPresent())
                    .thenComparing(groups -> groups.members.size()));
  }

  private static GroupsGuess of(
      ColumnNamingScheme scheme, List<ColumnProfile> columns, Predicate<ColumnProfile> isGroup) {
    Map<String, ColumnSum> found = new LinkedHashMap<>();
    scheme
        .find(columns.stream().filter(isGroup).toList())
        .forEach((group, column) -> found.put(group, ColumnSum.of(column)));
    return new GroupsGuess(
        scheme.title(),
        found,
        scheme
            .total(columns, found.values().stream().mapToDouble(ColumnSum::total).sum())
            .map(ColumnSum::of),
        ColumnNamingScheme.ADULTS.containsValue(scheme));
  }

  List<ColumnProfile> columns() {
    return members.values().stream().flatMap(ColumnSum::columns).toList();
  }

  /** The columns of the same year and form that count everyone else. */
  List<ColumnProfile> restIn(List<ColumnProfile> table) {
    ColumnProfile first = columns().get(0);
    return table.stream()
        .filter(column -> ColumnYears.undated(column).matches(REST) && column.isNumeric())
        .filter(
            column ->
                ColumnYears.of(column) == ColumnYears.of(first)
                    && column.file().equals(first.file()))
        .filter(
            column ->
                column.isMarkedAsShare() == first.isMarkedAsShare() && !columns().contains(column))
        .toList();
  }

  boolean areShares() {
    return members.values().stream()
        .flatMap(sum -> sum.terms().stream())
        .anyMatch(term -> term.shares().isPresent());
  }

  private Optional<GroupsGuess> without(GroupsGuess adults) {
    if (total.isEmpty()
        || adults.total.isEmpty()
        || !adults.members.keySet().equals(members.keySet())) {
      return Optional.empty();
    }
    Map<String, ColumnSum> young = new LinkedHashMap<>(members);
    adults.members.forEach((group, count) -> young.merge(group, count, ColumnSum::minus));
    return Optional.of(
        new GroupsGuess(
            source + ", less the adults: everyone under 18",
            young,
            Optional.of(total.get().minus(adults.total.get())),
            false));
  }

  /** Adds everyone else as one group, so that nobody is left out. */
  GroupsGuess withRest(List<ColumnProfile> columns) {
    Map<String, ColumnSum> kept = new LinkedHashMap<>(members);
    double whole = total.map(ColumnSum::total).orElse(0.0);
    if (whole >= (1 - 1e-6) * members.values().stream().mapToDouble(ColumnSum::total).sum()
        && total.isPresent()) {
      kept.values().removeIf(group -> group.total() < LEAST_SHARE * whole);
      ColumnSum rest = kept.values().stream().reduce(total.get(), ColumnSum::minus);
      if (rest.total() > 1e-6 * whole) {
        kept.put("Other", rest);
      }
      return new GroupsGuess(source, kept, total, adultsOnly);
    }
    List<ColumnProfile> rest = restIn(columns);
    if (total.isEmpty() && !rest.isEmpty()) {
      kept.put("Other", ColumnSum.of(rest));
    }
    return new GroupsGuess(source, kept, total, adultsOnly);
  }
}
