package org.plumbline.report.data;

import java.util.List;
import java.util.function.Function;
import org.plumbline.audit.Move;
import org.plumbline.criteria.Evidence;
import org.plumbline.model.Allocation;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Site;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Units;

/** The CSV forms of plans, evidence and moves. */
final class Tables {
  private final Units units;
  private final List<Site> sites;

  Tables(Units units, List<Site> sites) {
    this.units = units;
    this.sites = sites;
  }

  String allocation(Allocation allocation) {
    if (allocation instanceof SplitAssignment split) {
      return table(
          List.of("unit", "district", "share"),
          split.parts(),
          part -> List.of(units.id(part.unit()), district(part.district()), part.share()));
    }
    if (allocation instanceof GroupAllocation byGroup) {
      return table(
          List.of("unit", "district", "group", "people"),
          byGroup.placements(),
          each ->
              List.of(
                  units.id(each.unit()),
                  district(each.district()),
                  group(each.group()),
                  each.people()));
    }
    Csv csv = new Csv(List.of("unit", "district"));
    allocation.forEachPeople(
        units, (unit, district, people) -> csv.row(List.of(units.id(unit), district(district))));
    return csv.text();
  }

  String evidence(Evidence evidence) {
    return evidence.match(
        this::allocation, set -> table(List.of("unit"), set, unit -> List.of(units.id(unit))));
  }

  String moves(List<Move> moves, boolean withPeople) {
    int columns = withPeople ? 4 : 3;
    return table(
        List.of("unit", "from", "to", "people").subList(0, columns),
        moves,
        move ->
            List.of(
                    units.id(move.unit()),
                    district(move.from()),
                    district(move.to()),
                    units.people(move.unit()))
                .subList(0, columns));
  }

  static <T> String table(List<String> header, List<T> items, Function<T, List<?>> row) {
    Csv csv = new Csv(header);
    items.forEach(item -> csv.row(row.apply(item)));
    return csv.text();
  }

  private String district(int district) {
    return sites.get(district).id();
  }

  private String group(int group) {
    return group == GroupAllocation.NO_GROUP ? "" : units.groups().names().get(group);
  }
}
