package org.plumbline.seating;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.GroupAllocation.Placement;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Units;

/** The people whom a plan places, by unit and cohort. A cohort is a group, or those in no group. */
final class Cohorts {
  private final double[][] counts;

  private Cohorts(double[][] counts) {
    this.counts = counts;
  }

  static Cohorts of(Units units, Assignment plan) {
    int groups = units.groups().size();
    double[][] counts = new double[groups + 1][units.count()];
    for (int unit : plan.placed().toArray()) {
      for (int group = 0; group < groups; group++) {
        counts[group][unit] = units.groups().at(unit, group);
      }
      counts[groups][unit] = units.ungrouped(unit);
    }
    return new Cohorts(counts);
  }

  /** Absent when every count is whole already. */
  Optional<Cohorts> rounded(Assignment plan) {
    double[][] rounded =
        Arrays.stream(counts)
            .map(cohort -> LargestRemainder.round(cohort, plan))
            .toArray(double[][]::new);
    return Arrays.deepEquals(rounded, counts)
        ? Optional.empty()
        : Optional.of(new Cohorts(rounded));
  }

  /** The cohort of the people in no group, which is the last. */
  int ungrouped() {
    return counts.length - 1;
  }

  double count(int cohort, int unit) {
    return counts[cohort][unit];
  }

  /** Where the allocation seats each cohort. The classes must reach every site that it uses. */
  Seating seat(Allocation allocation, ReachClasses classes, int sites) {
    double[][] table = new double[counts.length][classes.options()];
    forEachPlacement(
        allocation,
        (unit, site, cohort, people) -> table[cohort][classes.option(unit, site)] += people);
    return new Seating(classes, sites, table);
  }

  void forEachPlacement(Allocation allocation, Allocation.MemberVisitor visitor) {
    if (allocation instanceof GroupAllocation byGroup) {
      for (Placement each : byGroup.placements()) {
        int cohort = each.group() == GroupAllocation.NO_GROUP ? ungrouped() : each.group();
        visitor.visit(each.unit(), each.district(), cohort, each.people());
      }
    } else if (allocation instanceof SplitAssignment split) {
      split
          .parts()
          .forEach(part -> visitShare(part.unit(), part.district(), part.share(), visitor));
    } else if (allocation instanceof Assignment whole) {
      for (int unit = 0; unit < whole.units(); unit++) {
        visitShare(unit, whole.district(unit), whole.places(unit) ? 1 : 0, visitor);
      }
    }
  }

  private void visitShare(int unit, int site, double share, Allocation.MemberVisitor visitor) {
    for (int cohort = 0; cohort < counts.length; cohort++) {
      if (share * counts[cohort][unit] > 0) {
        visitor.visit(unit, site, cohort, share * counts[cohort][unit]);
      }
    }
  }
}
