package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.criteria.common.NearestSiteZones;
import org.plumbline.criteria.parity.IdealParityDetails.Catchment;
import org.plumbline.criteria.parity.IdealParityDetails.Journeys;
import org.plumbline.criteria.parity.IdealParityDetails.Spread;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Tally;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;
import org.plumbline.model.Units;

/** Who travels how far under a plan, against the audited plan and against nearest-site zones. */
final class TravelComparison {
  private final PlanContext context;
  private final Units units;
  private final Travel travel;
  private final SplitAssignment plan;
  private final Assignment nearest;
  private final Tally tally;

  TravelComparison(PlanContext context, Travel travel, SplitAssignment plan) {
    this.context = context;
    this.travel = travel;
    this.plan = plan;
    units = context.study().units();
    tally = new Tally(context.study(), plan);
    nearest = NearestSiteZones.of(context.assignment(), travel);
  }

  Journeys everyone() {
    return journeys(allocation -> Trips.ofEveryone(units, travel, allocation));
  }

  Map<String, Journeys> byGroup() {
    Map<String, Journeys> byGroup = new LinkedHashMap<>();
    Arrays.stream(tally.groups())
        .forEach(
            group ->
                byGroup.put(
                    units.groups().names().get(group),
                    journeys(allocation -> Trips.ofGroup(units, travel, allocation, group))));
    return byGroup;
  }

  private Journeys journeys(Function<Allocation, Trips> trips) {
    return new Journeys(
        spread(trips.apply(context.assignment())),
        spread(trips.apply(nearest)),
        spread(trips.apply(plan)));
  }

  private static Spread spread(Trips trips) {
    return new Spread(trips.mean(), trips.quantile(0.5), trips.quantile(0.9));
  }

  List<String> closures() {
    return Arrays.stream(context.sites())
        .filter(site -> context.tally().people(site) > 0 && tally.people(site) == 0)
        .mapToObj(this::id)
        .toList();
  }

  List<Catchment> catchments() {
    Map<Integer, List<SplitAssignment.UnitShare>> bySite =
        plan.parts().stream()
            .collect(
                Collectors.groupingBy(
                    SplitAssignment.UnitShare::district, TreeMap::new, Collectors.toList()));
    return bySite.entrySet().stream()
        .map(site -> catchment(site.getKey(), site.getValue()))
        .toList();
  }

  private Catchment catchment(int site, List<SplitAssignment.UnitShare> parts) {
    Trips trips = Trips.ofEveryone(units, travel, new SplitAssignment(parts));
    return new Catchment(
        id(site), tally.people(site), context.tally().people(site), parts.size(), spread(trips));
  }

  private String id(int site) {
    return context.study().sites().get(site).id();
  }
}
