package org.plumbline.measures.change;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Study;
import org.plumbline.model.Units;

/** Follows every person from an earlier plan to a later one, by plain sums. It is exact. */
public final class ChangeMeasurer {
  private record Route(int from, int to) {}

  private final Study study;
  private final Units units;
  private final Assignment earlierDistricts;
  private final MeasuredPlan earlier;
  private final MeasuredPlan later;
  private final IntUnaryOperator counterpart;

  /**
   * Compares two plans, of which the earlier keeps units whole.
   *
   * @param counterpart gives the earlier district that a later one stands for, or {@link
   *     Assignment#UNASSIGNED}
   */
  public ChangeMeasurer(
      Study study, MeasuredPlan earlier, MeasuredPlan later, IntUnaryOperator counterpart) {
    this.study = study;
    this.earlier = earlier;
    this.later = later;
    this.counterpart = counterpart;
    units = study.units();
    earlierDistricts = (Assignment) earlier.allocation();
  }

  public PlanChange measure() {
    Map<Route, Double> routes = new LinkedHashMap<>();
    forEachPeople(
        (unit, to, people) ->
            routes.merge(new Route(earlierDistricts.district(unit), to), people, Double::sum));
    double everyone = routes.values().stream().mapToDouble(people -> people).sum();
    List<PlanChange.Flow> flows =
        routes.entrySet().stream()
            .filter(route -> moves(route.getKey().from(), route.getKey().to()))
            .map(route -> flow(route.getKey(), route.getValue()))
            .sorted(Comparator.comparingDouble(flow -> -flow.people()))
            .toList();
    double moved = flows.stream().mapToDouble(PlanChange.Flow::people).sum();
    Set<Integer> continued = later.districts().map(counterpart).boxed().collect(Collectors.toSet());
    Set<Integer> existing = earlier.districts().boxed().collect(Collectors.toSet());
    return new PlanChange(
        everyone > 0 ? moved / everyone : 0,
        moved,
        earlier
            .districts()
            .filter(each -> !continued.contains(each))
            .mapToObj(earlier::id)
            .toList(),
        later
            .districts()
            .filter(each -> !existing.contains(counterpart.applyAsInt(each)))
            .mapToObj(later::id)
            .toList(),
        flows,
        byGroup(everyone, moved),
        study.hasFunding() ? Optional.of(funding(routes)) : Optional.empty(),
        OptionalDouble.empty());
  }

  /**
   * The share of people whom a plan in between moves, and the later plan sends neither where that
   * one does nor back.
   *
   * @param leavesEarlier whether the plan in between moves a unit
   * @param leavesBetween whether a unit and a later district differ from the plan in between
   */
  public double movedTwice(
      IntPredicate leavesEarlier, BiPredicate<Integer, Integer> leavesBetween) {
    return movedAgain(leavesEarlier, leavesBetween, false);
  }

  /** The share whom a plan in between moves, and the later plan sends back. */
  public double sentBack(IntPredicate leavesEarlier, BiPredicate<Integer, Integer> leavesBetween) {
    return movedAgain(leavesEarlier, leavesBetween, true);
  }

  private double movedAgain(
      IntPredicate leavesEarlier, BiPredicate<Integer, Integer> leavesBetween, boolean back) {
    double[] twiceAndAll = new double[2];
    forEachPeople(
        (unit, to, people) -> {
          boolean twice =
              leavesEarlier.test(unit)
                  && leavesBetween.test(unit, to)
                  && moves(earlierDistricts.district(unit), to) != back;
          twiceAndAll[0] += twice ? people : 0;
          twiceAndAll[1] += people;
        });
    return twiceAndAll[1] > 0 ? twiceAndAll[0] / twiceAndAll[1] : 0;
  }

  private void forEachPeople(Allocation.PeopleVisitor visitor) {
    later
        .allocation()
        .forEachPeople(
            units,
            (unit, to, people) -> {
              if (people > 0 && earlierDistricts.places(unit)) {
                visitor.visit(unit, to, people);
              }
            });
  }

  private boolean moves(int from, int to) {
    return counterpart.applyAsInt(to) != from;
  }

  private PlanChange.Flow flow(Route route, double people) {
    return new PlanChange.Flow(
        earlier.id(route.from()),
        later.id(route.to()),
        people,
        known(earlier.value(route.from())),
        known(later.value(route.to())),
        known(earlier.funding(route.from())),
        known(later.funding(route.to())));
  }

  private static OptionalDouble known(double figure) {
    return Double.isNaN(figure) ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }

  private PlanChange.FundingChange funding(Map<Route, Double> routes) {
    double losers = 0;
    double gainers = 0;
    double largestLoss = 0;
    for (Map.Entry<Route, Double> route : routes.entrySet()) {
      double before = earlier.funding(route.getKey().from());
      double gain = later.funding(route.getKey().to()) - before;
      if (gain < -PlanChange.FundingChange.MARGIN * before) {
        losers += route.getValue();
        largestLoss = Math.max(largestLoss, -gain / before);
      } else if (gain > PlanChange.FundingChange.MARGIN * before) {
        gainers += route.getValue();
      }
    }
    return new PlanChange.FundingChange(losers, gainers, largestLoss);
  }

  private Map<String, PlanChange.GroupChange> byGroup(double everyone, double moved) {
    List<GroupTotals> groups =
        Stream.generate(GroupTotals::new).limit(units.groups().size()).toList();
    later
        .allocation()
        .forEachMembers(units, (unit, to, group, count) -> add(groups.get(group), unit, to, count));
    Map<String, PlanChange.GroupChange> byName = new LinkedHashMap<>();
    put(
        byName,
        units.groups(),
        groups,
        groups.stream().mapToDouble(GroupTotals::members).sum(),
        groups.stream().mapToDouble(GroupTotals::moved).sum());
    // A plan that places people by group does not say where a subgroup's members go.
    if (!(later.allocation() instanceof GroupAllocation)) {
      put(byName, units.subgroups(), subgroups(), everyone, moved);
    }
    return byName;
  }

  private List<GroupTotals> subgroups() {
    Counts counts = units.subgroups();
    List<GroupTotals> totals = Stream.generate(GroupTotals::new).limit(counts.size()).toList();
    forEachPeople(
        (unit, to, people) -> {
          for (int subgroup = 0; subgroup < counts.size(); subgroup++) {
            add(
                totals.get(subgroup),
                unit,
                to,
                counts.at(unit, subgroup) * (people / units.people(unit)));
          }
        });
    return totals;
  }

  private static void put(
      Map<String, PlanChange.GroupChange> byName,
      Counts counts,
      List<GroupTotals> totals,
      double all,
      double moved) {
    for (int group = 0; group < totals.size(); group++) {
      if (totals.get(group).members() > 0) {
        byName.put(counts.names().get(group), totals.get(group).within(all, moved));
      }
    }
  }

  private void add(GroupTotals totals, int unit, int to, double count) {
    int from = earlierDistricts.district(unit);
    if (count <= 0 || from == Assignment.UNASSIGNED) {
      return;
    }
    totals.addMembers(
        count, earlier.value(from), later.value(to), earlier.funding(from), later.funding(to));
    if (moves(from, to)) {
      totals.addMovers(
          count, later.value(to) - earlier.value(from), trip(unit, from), trip(unit, to));
    }
  }

  /** A district drawn afresh has no site to travel to. */
  private double trip(int unit, int district) {
    return study.travel().isPresent() && district < study.sites().size()
        ? study.travel().get().cost(unit, district)
        : Double.NaN;
  }
}
