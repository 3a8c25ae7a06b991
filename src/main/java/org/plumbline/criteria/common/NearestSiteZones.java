package org.plumbline.criteria.common;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.model.Assignment;
import org.plumbline.model.Travel;

/** Sends each unit that a plan places to the nearest of that plan's sites. It is exact. */
public final class NearestSiteZones {
  private NearestSiteZones() {}

  /** A unit keeps its own site unless another is nearer, and so keeps it if it has no route. */
  public static Assignment of(Assignment plan, Travel travel) {
    BitSet sites = new BitSet();
    Arrays.stream(plan.districts()).forEach(sites::set);
    int[] nearest = plan.toArray();
    for (int unit : plan.placed().toArray()) {
      for (int site : travel.sitesWithin(unit, travel.cost(unit, nearest[unit]))) {
        if (sites.get(site) && travel.cost(unit, site) < travel.cost(unit, nearest[unit])) {
          nearest[unit] = site;
        }
      }
    }
    return new Assignment(nearest);
  }
}
