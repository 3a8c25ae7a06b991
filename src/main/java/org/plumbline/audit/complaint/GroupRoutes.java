package org.plumbline.audit.complaint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.ComplaintCounts;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Assignment;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Units;

/** Where one group or subgroup, and everyone else, goes from the baseline under one plan. */
final class GroupRoutes {
  static final List<String> HEADER =
      List.of(
          "from",
          "from_name",
          "to",
          "to_name",
          "members",
          "others",
          "value_before",
          "value_after",
          "funding_before",
          "funding_after",
          "routed_members",
          "trip_before",
          "trip_after");

  private record Route(int from, int to) {}

  private static final class Totals {
    double members;
    double others;
    double routed;
    double tripsBefore;
    double tripsAfter;
  }

  private final Study study;
  private final PlanAudit plan;
  private final Map<Route, Totals> routes =
      new TreeMap<>(Comparator.comparingInt(Route::from).thenComparingInt(Route::to));

  GroupRoutes(Study study, String name, PlanAudit plan) {
    this.study = study;
    this.plan = plan;
    Units units = study.units();
    int group = units.groups().names().indexOf(name);
    int subgroup = units.subgroups().names().indexOf(name);
    if (group >= 0) {
      plan.allocation()
          .forEachMembers(
              units,
              (unit, to, each, count) ->
                  add(unit, to, each == group ? count : 0, each == group ? 0 : count));
    } else {
      plan.allocation()
          .forEachPeople(
              units,
              (unit, to, people) -> {
                double members =
                    people > 0
                        ? units.subgroups().at(unit, subgroup) * (people / units.people(unit))
                        : 0;
                add(unit, to, members, people - members);
              });
    }
  }

  private void add(int unit, int to, double members, double others) {
    int from = study.baseline().assignment().district(unit);
    if (from == Assignment.UNASSIGNED || members + others <= 0) {
      return;
    }
    Totals totals = routes.computeIfAbsent(new Route(from, to), route -> new Totals());
    totals.members += members;
    totals.others += others;
    study
        .travel()
        .filter(travel -> Double.isFinite(travel.cost(unit, from) + travel.cost(unit, to)))
        .ifPresent(
            travel -> {
              totals.routed += members;
              totals.tripsBefore += members * travel.cost(unit, from);
              totals.tripsAfter += members * travel.cost(unit, to);
            });
  }

  boolean hasOthers() {
    return routes.values().stream().mapToDouble(totals -> totals.others).sum() > Tolerance.PEOPLE;
  }

  /** By baseline district, the members who leave it. */
  double[] leavers() {
    double[] leavers = new double[study.sites().size()];
    routes.forEach(
        (route, totals) ->
            leavers[route.from()] += route.from() == route.to() ? 0 : totals.members);
    return leavers;
  }

  double leavers(List<Integer> districts) {
    double[] leavers = leavers();
    return districts.stream().mapToDouble(district -> leavers[district]).sum();
  }

  /** Absent without funding. */
  Optional<MoversFunding> moversFunding(PlanAudit baseline) {
    Map<String, OptionalDouble> before = funding(baseline);
    Map<String, OptionalDouble> after = funding(plan);
    double movers = 0;
    double earlier = 0;
    double later = 0;
    for (Map.Entry<Route, Totals> entry : routes.entrySet()) {
      Route route = entry.getKey();
      OptionalDouble from =
          before.getOrDefault(study.sites().get(route.from()).id(), OptionalDouble.empty());
      OptionalDouble to =
          after.getOrDefault(study.sites().get(route.to()).id(), OptionalDouble.empty());
      if (route.from() != route.to() && from.isPresent() && to.isPresent()) {
        double members = entry.getValue().members;
        movers += members;
        earlier += members * from.getAsDouble();
        later += members * to.getAsDouble();
      }
    }
    return movers > 0
        ? Optional.of(new MoversFunding(earlier / movers, later / movers))
        : Optional.empty();
  }

  List<List<Object>> rows(PlanAudit baseline) {
    Map<String, OptionalDouble> before = funding(baseline);
    Map<String, OptionalDouble> after = funding(plan);
    List<List<Object>> rows = new ArrayList<>();
    routes.forEach(
        (route, totals) -> {
          Site from = study.sites().get(route.from());
          Site to = study.sites().get(route.to());
          rows.add(
              List.of(
                  from.id(),
                  from.name(),
                  to.id(),
                  to.name(),
                  totals.members,
                  totals.others,
                  ComplaintCounts.cell(from.value()),
                  ComplaintCounts.cell(to.value()),
                  ComplaintCounts.cell(before.getOrDefault(from.id(), OptionalDouble.empty())),
                  ComplaintCounts.cell(after.getOrDefault(to.id(), OptionalDouble.empty())),
                  totals.routed,
                  totals.routed > 0 ? totals.tripsBefore / totals.routed : ComplaintCounts.BLANK,
                  totals.routed > 0 ? totals.tripsAfter / totals.routed : ComplaintCounts.BLANK));
        });
    return rows;
  }

  private static Map<String, OptionalDouble> funding(PlanAudit plan) {
    return plan.measures().byDistrict().stream()
        .collect(Collectors.toMap(DistrictMeasures::id, DistrictMeasures::fundingPerPerson));
  }
}
