package org.plumbline.study.plans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.geo.road.RoadTravel;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.model.StraightLineTravel;
import org.plumbline.model.Travel;
import org.plumbline.study.travel.TravelReader;

/**
 * Sends each unit to its nearest site: by road where the study has roads and the unit has a route,
 * and otherwise by the straight line. Ties go to the site listed first.
 */
final class NearestSites {
  private final List<Site> sites;
  private final Travel straightLine;
  private final Optional<RoadTravel> byRoad;

  /** Every site has a location. */
  NearestSites(List<Location> points, List<Site> sites, TravelReader travel) {
    this.sites = sites;
    straightLine = new StraightLineTravel(points, sites);
    byRoad = travel.byRoad(points, sites);
  }

  String siteOf(int unit) {
    int straight = least(IntStream.range(0, sites.size()), straightLine, unit).orElseThrow();
    Optional<Integer> routed =
        byRoad
            .filter(roads -> Double.isFinite(roads.unitToRoad(unit)))
            .flatMap(
                roads ->
                    least(
                        Arrays.stream(roads.sitesWithin(unit, roads.cost(unit, straight))),
                        roads,
                        unit));
    return sites.get(routed.orElse(straight)).id();
  }

  private static Optional<Integer> least(IntStream candidates, Travel travel, int unit) {
    return candidates.boxed().min(Comparator.comparingDouble(site -> travel.cost(unit, site)));
  }
}
