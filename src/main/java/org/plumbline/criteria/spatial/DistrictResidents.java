package org.plumbline.criteria.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComplaintCounts;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/** Follows the people of one of the audited plan's districts into any other plan. */
record DistrictResidents(PlanContext context, int district) {
  /**
   * Their mean amount; empty if the plan places none of them, or splits units that carry funding.
   */
  Optional<Double> amountUnder(Allocation plan) {
    double[] residents = residents(plan);
    double all = Arrays.stream(residents).sum();
    return amounts(plan)
        .filter(amounts -> all > 0)
        .map(
            amounts ->
                holding(residents)
                        .mapToDouble(each -> residents[each] * amounts.applyAsDouble(each))
                        .sum()
                    / all);
  }

  private Optional<IntToDoubleFunction> amounts(Allocation plan) {
    Study study = context.study();
    if (plan instanceof Assignment whole) {
      return Optional.of(new DistrictAmounts(study, whole)::amount);
    }
    return study.hasFunding()
        ? Optional.empty()
        : Optional.of(site -> study.sites().get(site).value().orElseThrow());
  }

  /** How many of them the plan puts in each district. */
  private double[] residents(Allocation plan) {
    double[] residents = new double[context.study().sites().size()];
    plan.forEachPeople(
        context.study().units(),
        (unit, to, people) ->
            residents[to] += context.assignment().district(unit) == district ? people : 0);
    return residents;
  }

  private static IntStream holding(double[] residents) {
    return IntStream.range(0, residents.length).filter(each -> residents[each] > 0);
  }

  ComplaintCounts counts() {
    return new ComplaintCounts(
        List.of("district", "name", "role", "people", "amount", "mean_gap", "residents"),
        Set.of("residents"),
        plan -> plan.id().equals(context.plan().id()) ? auditedRows() : rows(plan.allocation()),
        Map.of());
  }

  private List<List<Object>> auditedRows() {
    DistrictAmounts all = new DistrictAmounts(context.study(), context.assignment());
    return all.districts()
        .mapToObj(
            each ->
                List.<Object>of(
                    all.site(each).id(),
                    all.site(each).name(),
                    role(all, each),
                    all.people(each),
                    all.amount(each),
                    all.neighbours(each)
                        .mapToDouble(other -> Math.abs(all.amount(each) - all.amount(other)))
                        .average()
                        .orElse(0),
                    each == district ? all.people(each) : 0))
        .toList();
  }

  private String role(DistrictAmounts all, int other) {
    if (other == district) {
      return "subject";
    }
    return all.neighbours(district).anyMatch(each -> each == other)
        ? "neighbour"
        : ComplaintCounts.BLANK;
  }

  private List<List<Object>> rows(Allocation plan) {
    List<Site> sites = context.study().sites();
    double[] residents = residents(plan);
    Tally tally = new Tally(context.study(), plan);
    IntToDoubleFunction amounts = amounts(plan).orElseThrow();
    return holding(residents)
        .mapToObj(
            each ->
                List.<Object>of(
                    sites.get(each).id(),
                    sites.get(each).name(),
                    ComplaintCounts.BLANK,
                    tally.people(each),
                    amounts.applyAsDouble(each),
                    ComplaintCounts.BLANK,
                    residents[each]))
        .toList();
  }
}
