package org.plumbline.geo.road;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.model.StraightLineTravel;
import org.plumbline.model.Travel;

/**
 * Kilometres from a unit to a site: straight to the nearest road, by the shortest route, and
 * straight from the road to the site.
 *
 * <p>Each site has one shortest-path tree, grown only as far as it has been asked about, so an
 * audit that looks at nearby sites holds no table of all units by all sites. The answers are exact,
 * and do not depend on the order of the questions.
 */
public final class RoadTravel implements Travel {
  private static final double LEAST_RADIUS_KM = 1;
  private static final double GROWTH = 1.5;

  /** A trip this many times its straight line is likely to be no trip at all. */
  private static final double WORST_DETOUR = 16;

  /** Covers rounding, and GraphHopper's slightly smaller Earth. */
  private static final double SLACK_KM = 0.01;

  private final RoadNetwork roads;
  private final List<Site> sites;
  private final Travel straightLine;
  private final List<Optional<RoadSnap>> unitSnaps;
  private final List<Optional<RoadSnap>> siteSnaps;
  private final AtomicReferenceArray<Catchment> catchments;
  private final List<Object> locks;

  public RoadTravel(RoadNetwork roads, List<Location> points, List<Site> sites) {
    this.roads = roads;
    this.sites = List.copyOf(sites);
    straightLine = new StraightLineTravel(points, sites);
    unitSnaps = points.stream().map(roads::nearestRoad).toList();
    siteSnaps = sites.stream().map(site -> site.location().flatMap(roads::nearestRoad)).toList();
    catchments =
        new AtomicReferenceArray<>(
            Collections.nCopies(sites.size(), Catchment.EMPTY).toArray(Catchment[]::new));
    locks = Stream.generate(Object::new).limit(sites.size()).toList();
  }

  @Override
  public Source source() {
    return roads.mode().source();
  }

  @Override
  public double cost(int unit, int site) {
    if (unitSnaps.get(unit).isEmpty() || siteSnaps.get(site).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    Catchment known = catchments.get(site);
    double cost = known.kilometres(unit);
    while (Double.isInfinite(cost) && Double.isFinite(known.radius())) {
      double straight = Math.max(LEAST_RADIUS_KM, straightLine.cost(unit, site));
      boolean likelyUnreachable = known.radius() > WORST_DETOUR * straight;
      known =
          catchment(
              site,
              likelyUnreachable
                  ? Double.POSITIVE_INFINITY
                  : GROWTH * Math.max(straight, known.radius()));
      cost = known.kilometres(unit);
    }
    return cost;
  }

  @Override
  public int[] sitesWithin(int unit, double reach) {
    return Arrays.stream(straightLine.sitesWithin(unit, reach + SLACK_KM))
        .filter(site -> siteSnaps.get(site).isPresent())
        .filter(
            site ->
                catchment(site, reach + SLACK_KM).kilometres(unit)
                    <= Math.min(reach, Double.MAX_VALUE))
        .toArray();
  }

  /** The kilometres from the unit to its road; infinite when none is near. */
  public double unitToRoad(int unit) {
    return approach(unitSnaps.get(unit));
  }

  public double siteToRoad(int site) {
    return approach(siteSnaps.get(site));
  }

  private static double approach(Optional<RoadSnap> snap) {
    return snap.map(found -> found.approach() / 1000).orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * For each unit on the roads, how many of the sites on the roads it has no route to. Sites that
   * can reach each other are reached by the same units, so one tree serves them all.
   */
  public int[] sitesCutOff() {
    int[] component = roads.components();
    Map<Integer, List<Integer>> together =
        IntStream.range(0, sites.size())
            .filter(site -> siteSnaps.get(site).isPresent())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    site -> component[siteSnaps.get(site).orElseThrow().start()]));
    int[] cutOff = new int[unitSnaps.size()];
    for (List<Integer> group : together.values()) {
      double[] trips = trips(group.get(0), Double.POSITIVE_INFINITY);
      IntStream.range(0, trips.length)
          .filter(unit -> unitSnaps.get(unit).isPresent() && Double.isInfinite(trips[unit]))
          .forEach(unit -> cutOff[unit] += group.size());
    }
    return cutOff;
  }

  /** How many trips are in memory. */
  long tripsHeld() {
    return IntStream.range(0, sites.size()).mapToLong(site -> catchments.get(site).size()).sum();
  }

  private Catchment catchment(int site, double radius) {
    if (catchments.get(site).radius() < radius) {
      synchronized (locks.get(site)) {
        double known = catchments.get(site).radius();
        if (known < radius) {
          double wider = Math.max(radius, GROWTH * known);
          catchments.set(site, new Catchment(wider, trips(site, wider)));
        }
      }
    }
    return catchments.get(site);
  }

  /** Every unit's trip to the site. Those longer than the radius may be overstated. */
  private double[] trips(int site, double radius) {
    RoadSnap goal = siteSnaps.get(site).orElseThrow();
    double[] tree =
        roads.treeTo(sites.get(site).location().orElseThrow(), 1000 * (radius + SLACK_KM));
    return unitSnaps.stream()
        .mapToDouble(
            snap ->
                snap.isPresent()
                    ? snap.get().metresTo(goal, tree) / 1000
                    : Double.POSITIVE_INFINITY)
        .toArray();
  }
}
