package org.plumbline.verify.recount;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Counts;
import org.plumbline.model.Units;

/** One group's or subgroup's members, by unit. */
public record GroupColumn(String name, boolean isSubgroup, IntToDoubleFunction members) {
  /** The groups, and then the subgroups. */
  public static List<GroupColumn> of(Units units) {
    return Stream.concat(columns(units.groups(), false), columns(units.subgroups(), true)).toList();
  }

  private static Stream<GroupColumn> columns(Counts counts, boolean areSubgroups) {
    return IntStream.range(0, counts.size())
        .mapToObj(
            column ->
                new GroupColumn(
                    counts.names().get(column), areSubgroups, unit -> counts.at(unit, column)));
  }

  public double in(IntStream units) {
    return units.mapToDouble(members).sum();
  }
}
