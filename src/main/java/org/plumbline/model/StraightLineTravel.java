package org.plumbline.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Great-circle kilometres, worked out on demand so that no table of units by sites is held. */
public final class StraightLineTravel implements Travel {
  private final List<Location> points;
  private final List<Site> sites;

  public StraightLineTravel(List<Location> points, List<Site> sites) {
    this.points = List.copyOf(points);
    this.sites = List.copyOf(sites);
  }

  @Override
  public Source source() {
    return Source.STRAIGHT_LINE;
  }

  @Override
  public double cost(int unit, int site) {
    Optional<Location> location = sites.get(site).location();
    return location.isPresent()
        ? points.get(unit).kilometresTo(location.get())
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public int[] sitesWithin(int unit, double reach) {
    double lat = points.get(unit).lat();
    // A trip is at least as long as its north-south part, which is far cheaper to find.
    double degrees = Math.toDegrees(reach / Location.EARTH_RADIUS_KM) + 1e-9;
    int[] within = new int[sites.size()];
    int found = 0;
    for (int site = 0; site < within.length; site++) {
      Optional<Location> location = sites.get(site).location();
      if (location.isPresent()
          && Math.abs(location.get().lat() - lat) <= degrees
          && cost(unit, site) <= reach) {
        within[found++] = site;
      }
    }
    return Arrays.copyOf(within, found);
  }
}
