package org.plumbline.study.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Demographic groups, and the total of which they are parts, where the file has it. */
record Groups(String source, Map<String, Sum> members, Optional<Sum> total, boolean adultsOnly) {
  /** A smaller group would rule the audit's worst cases by chance alone. */
  private static final double LEAST_SHARE = 0.01;

  private static final String REST = "(nh)?(other|multi|twoormore|mixed).*";

  /**
   * The best scheme in the first table that has one. A study of schools counts children if it can.
   */
  static Optional<Groups> find(List<List<Attribute>> tables, boolean children) {
    List<Attribute> everything = tables.stream().flatMap(List::stream).toList();
    Stream<Groups> census =
        Scheme.ALL.stream()
            .takeWhile(scheme -> !scheme.equals(Scheme.MGGG))
            .flatMap(scheme -> of(scheme, everything, children).stream());
    Stream<Groups> others =
        tables.stream()
            .flatMap(
                table ->
                    Scheme.ALL.stream().flatMap(scheme -> of(scheme, table, children).stream()));
    return Stream.concat(census, others).findFirst();
  }

  private static Optional<Groups> of(Scheme scheme, List<Attribute> columns, boolean children) {
    Optional<Groups> adults =
        Optional.ofNullable(Scheme.ADULTS.get(scheme))
            .filter(twin -> children)
            .flatMap(twin -> of(twin, columns));
    return of(scheme, columns)
        .map(all -> adults.flatMap(all::without).orElse(all))
        .map(groups -> groups.withRest(columns));
  }

  private static Optional<Groups> of(Scheme scheme, List<Attribute> columns) {
    return Optional.of(scheme.find(columns))
        .filter(found -> !found.isEmpty())
        .map(
            found ->
                new Groups(
                    scheme.title(),
                    found,
                    scheme.total(columns, found.values().stream().mapToDouble(Sum::total).sum()),
                    Scheme.ADULTS.containsValue(scheme)));
  }

  private Optional<Groups> without(Groups adults) {
    if (total.isEmpty()
        || adults.total.isEmpty()
        || !adults.members.keySet().equals(members.keySet())) {
      return Optional.empty();
    }
    Map<String, Sum> young = new LinkedHashMap<>(members);
    adults.members.forEach((group, count) -> young.merge(group, count, Sum::minus));
    return Optional.of(
        new Groups(
            source + ", less the adults: everyone under 18",
            young,
            Optional.of(total.get().minus(adults.total.get())),
            false));
  }

  /** Adds everyone else as one group, so that nobody is left out. */
  private Groups withRest(List<Attribute> columns) {
    Map<String, Sum> kept = new LinkedHashMap<>(members);
    double whole = total.map(Sum::total).orElse(0.0);
    if (whole >= (1 - 1e-6) * members.values().stream().mapToDouble(Sum::total).sum()
        && total.isPresent()) {
      kept.values().removeIf(group -> group.total() < LEAST_SHARE * whole);
      Sum rest = kept.values().stream().reduce(total.get(), Sum::minus);
      if (rest.total() > 1e-6 * whole) {
        kept.put("Other", rest);
      }
      return new Groups(source, kept, total, adultsOnly);
    }
    List<Attribute> rest =
        columns.stream().filter(column -> column.is(REST) && column.isCount()).toList();
    if (total.isEmpty() && !rest.isEmpty()) {
      kept.put("Other", Sum.of(rest));
    }
    return new Groups(source, kept, total, adultsOnly);
  }
}
