package org.plumbline.verify.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Assignment;
import org.plumbline.model.Travel;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.ExchangeGraph;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.TripLengths;

/** The two yardsticks that are drawn from travel alone. */
public final class NeutralPlanChecks {
  public static final String NEAREST = "ideal-nearest";
  public static final String LEAST_TRAVEL = "ideal-travel";

  /** The share of the total travel by which the solver may miss the least. */
  private static final double SOLVER_GAP = 1e-6;

  /** How far a site's size may be off, as a share of the mean size. */
  private static final double OFF_SIZE = 1e-5;

  private static final int EXCHANGES_PER_SITE = 50;

  private final PublishedFigures published;
  private final Recount plan;
  private final Recount audited;
  private final Travel travel;
  private final int[] sites;

  NeutralPlanChecks(PublishedFigures published, Recount plan, Recount audited) {
    this.published = published;
    this.plan = plan;
    this.audited = audited;
    this.travel = plan.study.travel().orElseThrow(() -> new Unreadable("the study has no travel"));
    this.sites = audited.districts().toArray();
    published.requireNone(
        plan.districts().filter(site -> audited.unitsOf(site).isEmpty()).mapToObj(plan::id),
        "uses a site that the audited plan lacks");
  }

  void nearest() {
    Assignment zones =
        plan.whole().orElseThrow(() -> new Unreadable("it does not keep units whole"));
    published.requireNone(
        zones
            .placed()
            .filter(unit -> hasNearerSite(unit, travel.cost(unit, zones.district(unit))))
            .mapToObj(plan.units::id),
        "does not send to a nearest site");
  }

  private boolean hasNearerSite(int unit, double trip) {
    return Arrays.stream(travel.sitesWithin(unit, trip))
        .anyMatch(
            site ->
                !audited.unitsOf(site).isEmpty()
                    && !PublishedFigures.atMost(trip, travel.cost(unit, site)));
  }

  void leastTravel() {
    double slack = OFF_SIZE * audited.terms.meanSize();
    published.requireNone(
        Arrays.stream(sites)
            .filter(site -> Math.abs(plan.people[site] - audited.people[site]) > slack)
            .mapToObj(plan::id),
        "changes the size of");
    double total = TripLengths.ofEveryone(plan.units, travel, plan.allocation).total();
    double before = TripLengths.ofEveryone(plan.units, travel, audited.allocation).total();
    published.require(
        PublishedFigures.atMost(total, before * (1 + 2 * SOLVER_GAP)),
        "has more travel than the audited plan");
    // Exchanges of so many people, at this margin, save more than the solver may leave.
    double fewest = audited.everyone() / plan.units.count() / 2;
    published.require(
        !exchanges(fewest).hasSavingCycle(2 * SOLVER_GAP * total / fewest + 1e-9),
        "is not the least travel: sites could exchange people and shorten their trips");
  }

  /** For each two sites, the least extra trip of sending at least so many from one to the other. */
  private ExchangeGraph exchanges(double fewest) {
    Map<Integer, List<Integer>> served = new TreeMap<>();
    plan.allocation.forEachPeople(
        plan.units,
        (unit, site, people) -> {
          // A unit with no route to its own site is left there.
          if (people >= fewest && Double.isFinite(travel.cost(unit, site))) {
            served.computeIfAbsent(site, any -> new ArrayList<>()).add(unit);
          }
        });
    ExchangeGraph graph = new ExchangeGraph(plan.people.length);
    served.forEach(
        (from, units) -> {
          double[] extra = new double[plan.people.length];
          Arrays.fill(extra, Double.POSITIVE_INFINITY);
          for (int unit : units) {
            double trip = travel.cost(unit, from);
            for (int to : sites) {
              extra[to] = Math.min(extra[to], travel.cost(unit, to) - trip);
            }
          }
          Arrays.stream(sites)
              .boxed()
              .sorted(Comparator.comparingDouble(to -> extra[to]))
              .limit(EXCHANGES_PER_SITE)
              .forEach(to -> graph.add(from, to, extra[to]));
        });
    return graph;
  }
}
