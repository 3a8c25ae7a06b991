package org.plumbline.study.units;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Counts;
import org.plumbline.model.Units;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/** Warns of group counts that do not fit the population. */
public final class GroupChecks {
  /** Groups may count adults only, who are seldom under three fifths of a population. */
  static final double LEAST_GROUPED = 0.6;

  private static final double MOST_GROUPED = 1.02;

  private GroupChecks() {}

  public static void warn(Units units, Diagnostics diagnostics) {
    warnOfSubgroups(units, diagnostics);
    Counts groups = units.groups();
    if (groups.isEmpty()) {
      return;
    }
    double share = groupedShare(units);
    if (Double.isFinite(share) && (share < LEAST_GROUPED || share > MOST_GROUPED)) {
      diagnostics.warn("groups-far-from-population", share);
    }
    List<String> over =
        IntStream.range(0, units.count())
            .filter(unit -> groups.sum(unit) > MOST_GROUPED * units.people(unit) + 1e-6)
            .mapToObj(units::id)
            .toList();
    if (!over.isEmpty()) {
      diagnostics.warn("groups-above-population", over.size(), QuotedNames.listed(over));
    }
    List<String> empty =
        IntStream.range(0, groups.size())
            .filter(
                group ->
                    IntStream.range(0, units.count()).allMatch(unit -> groups.at(unit, group) == 0))
            .mapToObj(groups.names()::get)
            .toList();
    if (!empty.isEmpty()) {
      diagnostics.warn("empty-groups", QuotedNames.listed(empty));
    }
  }

  static double groupedShare(Units units) {
    return IntStream.range(0, units.count()).mapToDouble(units.groups()::sum).sum()
        / IntStream.range(0, units.count()).mapToDouble(units::people).sum();
  }

  private static void warnOfSubgroups(Units units, Diagnostics diagnostics) {
    Counts subgroups = units.subgroups();
    for (int index = 0; index < subgroups.size(); index++) {
      int subgroup = index;
      diagnostics.warnOfUnits(
          "subgroup-above-population",
          units,
          unit -> subgroups.at(unit, subgroup) > units.people(unit) + 1e-6,
          subgroups.names().get(subgroup));
    }
  }
}
