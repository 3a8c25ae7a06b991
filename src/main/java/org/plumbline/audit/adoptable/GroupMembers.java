package org.plumbline.audit.adoptable;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Units;
import org.plumbline.search.UnitWeights;

/** One group's or subgroup's members in each unit. */
public record GroupMembers(String name, UnitWeights members) {
  /** The groups, and then the subgroups. */
  public static List<GroupMembers> of(Units units) {
    return Stream.of(units.groups(), units.subgroups())
        .flatMap(
            counts ->
                IntStream.range(0, counts.size())
                    .mapToObj(
                        group ->
                            new GroupMembers(
                                counts.names().get(group),
                                new UnitWeights(units.count(), unit -> counts.at(unit, group)))))
        .toList();
  }
}
