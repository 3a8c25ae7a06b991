package org.plumbline.seating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.GroupAllocation.Placement;

/**
 * Disaggregates a seating into placements of units. Within a reach class, as many people as
 * possible stay at their own site, earlier units first.
 */
public final class UnitPlacements {
  /** Less than this is left over from the flows' rounding, and gets no row of its own. */
  private static final double NEGLIGIBLE_PEOPLE = 1e-7;

  private final SeatingProblem problem;
  private final ReachClasses classes;
  private final double[][] vacant;
  private final List<Placement> placements = new ArrayList<>();

  private UnitPlacements(SeatingProblem problem, Seating seating) {
    this.problem = problem;
    classes = seating.classes();
    vacant = seating.toTable();
  }

  /** An allocation of everyone, in order of unit, group and district. */
  public static GroupAllocation of(SeatingProblem problem, Seating seating) {
    UnitPlacements result = new UnitPlacements(problem, seating);
    for (int cohort : seating.cohortsExcept()) {
      result.place(cohort);
    }
    result.placements.sort(
        Comparator.comparingInt(Placement::unit)
            .thenComparingInt(Placement::group)
            .thenComparingInt(Placement::district));
    return new GroupAllocation(result.placements);
  }

  private void place(int cohort) {
    Assignment plan = problem.context().assignment();
    double[] leaving = new double[plan.units()];
    for (int unit = 0; unit < leaving.length; unit++) {
      double people = problem.count(cohort, unit);
      if (people > 0) {
        leaving[unit] =
            people - seat(cohort, unit, classes.option(unit, plan.district(unit)), people);
      }
    }
    for (int unit = 0; unit < leaving.length; unit++) {
      int reachClass = classes.classOf(unit);
      for (int option = classes.firstOption(reachClass);
          leaving[unit] > NEGLIGIBLE_PEOPLE && option < classes.endOption(reachClass);
          option++) {
        leaving[unit] -= seat(cohort, unit, option, leaving[unit]);
      }
    }
  }

  /** Seats as many of these people as the option has room for, and returns how many. */
  private double seat(int cohort, int unit, int option, double people) {
    double room = vacant[cohort][option];
    double seated =
        room > people - NEGLIGIBLE_PEOPLE ? people : room > NEGLIGIBLE_PEOPLE ? room : 0;
    if (seated > 0) {
      vacant[cohort][option] -= seated;
      int group = cohort == problem.ungrouped() ? GroupAllocation.NO_GROUP : cohort;
      placements.add(new Placement(unit, classes.site(option), group, seated));
    }
    return seated;
  }
}
