package org.plumbline.study.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Demographic groups, and the total of which they are parts, where the file has it. */
record GroupsGuess(
    String source, Map<String, ColumnSum> members, Optional<ColumnSum> total, boolean adultsOnly) {
  /** A smaller group would rule the audit's worst cases by chance alone. */
  private static final double LEAST_SHARE = 0.01;

  private static final String REST = "(nh)?(other|multi|twoormore|mixed).*";

  /**
   * The best scheme in the first table that has one. A study of schools counts children if it can.
   */
  static Optional<GroupsGuess> find(List<List<ColumnProfile>> tables, boolean children) {
    List<ColumnProfile> everything = tables.stream().flatMap(List::stream).toList();
    Stream<GroupsGuess> census =
        ColumnNamingScheme.ALL.stream()
            .takeWhile(scheme -> !scheme.equals(ColumnNamingScheme.MGGG))
            .flatMap(scheme -> of(scheme, everything, children).stream());
    Stream<GroupsGuess> others =
        tables.stream()
            .flatMap(
                table ->
                    ColumnNamingScheme.ALL.stream()
                        .flatMap(scheme -> of(scheme, table, children).stream()));
    return Stream.concat(census, others).findFirst();
  }

  private static Optional<GroupsGuess> of(
      ColumnNamingScheme scheme, List<ColumnProfile> columns, boolean children) {
    Optional<GroupsGuess> adults =
        Optional.ofNullable(ColumnNamingScheme.ADULTS.get(scheme))
            .filter(twin -> children)
            .flatMap(twin -> of(twin, columns));
    return of(scheme, columns)
        .map(all -> adults.flatMap(all::without).orElse(all))
        .map(groups -> groups.withRest(columns));
  }

  private static Optional<GroupsGuess> of(ColumnNamingScheme scheme, List<ColumnProfile> columns) {
    return Optional.of(scheme.find(columns))
        .filter(found -> !found.isEmpty())
        .map(
            found ->
                new GroupsGuess(
                    scheme.title(),
                    found,
                    scheme.total(
                        columns, found.values().stream().mapToDouble(ColumnSum::total).sum()),
                    ColumnNamingScheme.ADULTS.containsValue(scheme)));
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
  private GroupsGuess withRest(List<ColumnProfile> columns) {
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
    List<ColumnProfile> rest =
        columns.stream().filter(column -> column.is(REST) && column.isCount()).toList();
    if (total.isEmpty() && !rest.isEmpty()) {
      kept.put("Other", ColumnSum.of(rest));
    }
    return new GroupsGuess(source, kept, total, adultsOnly);
  }
}
