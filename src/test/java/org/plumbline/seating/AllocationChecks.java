package org.plumbline.seating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.plumbline.model.Allocation;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.GroupAllocation.Placement;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Tally;
import org.plumbline.model.Units;

/** Checks on an allocation by group, by plain arithmetic. */
public final class AllocationChecks {
  private AllocationChecks() {}

  public static void placesEveryoneWithinReach(PlanContext context, Allocation allocation) {
    Units units = context.study().units();
    double[][] placed = new double[units.count()][units.groups().size() + 1];
    for (Placement each : ((GroupAllocation) allocation).placements()) {
      assertThat(context.reaches(each.unit(), each.district())).isTrue();
      assertThat(each.people()).isPositive();
      placed[each.unit()][each.group() + 1] += each.people();
    }
    for (int unit = 0; unit < units.count(); unit++) {
      assertThat(placed[unit][0]).isCloseTo(units.ungrouped(unit), within(1e-6));
      for (int group = 0; group < units.groups().size(); group++) {
        assertThat(placed[unit][group + 1]).isCloseTo(units.groups().at(unit, group), within(1e-6));
      }
    }
  }

  public static void isWhole(Allocation allocation) {
    assertThat(((GroupAllocation) allocation).placements())
        .allMatch(each -> each.people() % 1 == 0);
  }

  public static double aboveSeats(PlanContext context, Allocation allocation) {
    Tally tally = new Tally(context.study(), allocation);
    return Arrays.stream(context.sites())
        .mapToDouble(site -> Math.max(0, tally.people(site) - context.seats(site)))
        .sum();
  }

  public static double utility(PlanContext context, Allocation allocation, int group) {
    Tally tally = new Tally(context.study(), allocation);
    return Arrays.stream(context.sites())
        .mapToDouble(
            site ->
                tally.members(site, group)
                    * context.study().sites().get(site).value().orElseThrow())
        .sum();
  }

  public static double moved(PlanContext context, Allocation allocation) {
    return ((GroupAllocation) allocation)
        .placements().stream()
            .filter(each -> each.district() != context.assignment().district(each.unit()))
            .mapToDouble(Placement::people)
            .sum();
  }
}
