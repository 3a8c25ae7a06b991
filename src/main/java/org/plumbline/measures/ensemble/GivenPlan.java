package org.plumbline.measures.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.Plan;
import org.plumbline.search.recom.PartitionProblem;
import org.plumbline.search.recom.SizeRange;

/**
 * A plan of the study, checked against the constraints on neutral plans.
 *
 * @param districts each district's units
 * @param caveats why the comparison is not like for like; empty for a plan that keeps every rule
 */
record GivenPlan(Plan plan, List<int[]> districts, List<Message> caveats) {
  static GivenPlan of(Plan plan, PartitionProblem problem) {
    Assignment assignment = plan.assignment();
    List<int[]> districts = List.copyOf(assignment.unitsByDistrict().values());
    List<Message> caveats = new ArrayList<>();
    if (districts.size() != problem.districts()) {
      caveats.add(
          Message.of(
              "ensemble.other-districts", plan.title(), districts.size(), problem.districts()));
    } else if (!assignment.placed().boxed().toList().equals(problem.members())) {
      caveats.add(Message.of("ensemble.other-units", plan.title()));
    } else {
      if (problem.neighbours().pieces(assignment).size() > districts.size()) {
        caveats.add(Message.of("ensemble.broken-districts", plan.title()));
      }
      SizeRange sizes = problem.sizes();
      if (!districts.stream()
          .allMatch(
              units ->
                  sizes.contains(
                      Arrays.stream(units).mapToDouble(problem.units()::people).sum()))) {
        caveats.add(Message.of("ensemble.uneven-districts", plan.title(), problem.tolerance()));
      }
    }
    return new GivenPlan(plan, districts, caveats);
  }

  boolean meetsConstraints() {
    return caveats.isEmpty();
  }
}
