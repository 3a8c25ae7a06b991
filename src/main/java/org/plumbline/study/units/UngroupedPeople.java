package org.plumbline.study.units;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Plan;
import org.plumbline.model.Site;
import org.plumbline.model.Units;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/** Warns of districts and units whose people are in no group, as when a row was left as zeros. */
public final class UngroupedPeople {
  /** A district is named if its share of people in groups is under this part of the study's. */
  private static final double FAR_BELOW = 0.1;

  /** Where groups count most people, a unit of this size does not lack members by chance. */
  private static final double LARGE_UNIT = 100;

  private UngroupedPeople() {}

  public static void warn(
      Units units, List<Plan> plans, List<Site> sites, Diagnostics diagnostics) {
    double share = GroupChecks.groupedShare(units);
    if (!(share > 0)) {
      return;
    }
    boolean mostGrouped = share >= GroupChecks.LEAST_GROUPED;
    BitSet reported = new BitSet();
    for (Plan plan : plans) {
      Assignment assignment = plan.assignment();
      double[] people = new double[sites.size()];
      double[] members = new double[sites.size()];
      int[] placed = IntStream.range(0, units.count()).filter(assignment::places).toArray();
      for (int unit : placed) {
        people[assignment.district(unit)] += units.people(unit);
        members[assignment.district(unit)] += units.groups().sum(unit);
      }
      double least = mostGrouped ? FAR_BELOW * Math.min(1, share) : 0;
      IntPredicate ungrouped =
          district -> people[district] > 0 && members[district] <= least * people[district];
      int[] districts = IntStream.range(0, sites.size()).filter(ungrouped).toArray();
      if (districts.length > 0) {
        diagnostics.warn(
            "districts-without-groups",
            plan.id(),
            districts.length,
            QuotedNames.listed(
                Arrays.stream(districts).mapToObj(site -> sites.get(site).name()).toList()),
            diagnostics.people(
                Arrays.stream(districts).mapToDouble(site -> people[site] - members[site]).sum()));
      }
      Arrays.stream(placed)
          .filter(unit -> ungrouped.test(assignment.district(unit)))
          .forEach(reported::set);
    }
    // Naming a unit here would publish its count of every group.
    if (mostGrouped && !diagnostics.withholdsCounts()) {
      diagnostics.warnOfUnits(
          "units-without-groups",
          units,
          unit ->
              !reported.get(unit)
                  && units.people(unit) >= LARGE_UNIT
                  && units.groups().sum(unit) == 0);
    }
  }
}
