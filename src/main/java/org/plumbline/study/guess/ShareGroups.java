package org.plumbline.study.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns groups that are given as percentages into products of a total and a percentage. */
final class ShareGroups {
  private ShareGroups() {}

  /** Absent if the groups are counts, or if no total is known. */
  static Optional<GroupsGuess> find(
      GroupsGuess groups, List<ColumnProfile> table, List<ColumnProfile> everything) {
    List<ColumnProfile> rest = groups.restIn(table);
    List<ColumnProfile> all = Stream.concat(groups.columns().stream(), rest.stream()).toList();
    boolean fitTheirTotal =
        groups.total().stream()
            .flatMap(ColumnSum::columns)
            .anyMatch(total -> !isSumOfShares(total) && Percentages.find(all, total).isEmpty());
    return Stream.of(table, everything)
        .filter(any -> !fitTheirTotal)
        .map(
            columns ->
                ColumnYears.alongside(all.get(0), columns).stream()
                    .filter(column -> !isSumOfShares(column))
                    .toList())
        .flatMap(columns -> CountsGuess.total(columns).stream())
        .findFirst()
        .flatMap(total -> Percentages.find(all, total))
        .map(shares -> multiplied(groups, rest, shares, shares.areComplete(all)));
  }

  private static boolean isSumOfShares(ColumnProfile column) {
    return column.is("total") && column.max() < 102 && column.mean() > 98;
  }

  private static GroupsGuess multiplied(
      GroupsGuess groups, List<ColumnProfile> rest, Percentages shares, boolean complete) {
    Map<String, ColumnSum> counts = new LinkedHashMap<>();
    groups
        .members()
        .forEach(
            (group, column) ->
                counts.put(group, ColumnSum.of(column.columns().toList(), Optional.of(shares))));
    if (complete && !rest.isEmpty()) {
      counts.put("Other", ColumnSum.of(rest, Optional.of(shares)));
    }
    GroupsGuess products =
        new GroupsGuess(
            groups.source() + ", as shares of " + shares.total().name(),
            counts,
            Optional.of(ColumnSum.of(shares.total())),
            groups.adultsOnly());
    // What complete shares leave over is only their rounding, and is not a group.
    return complete ? products : products.withRest(List.of());
  }
}
