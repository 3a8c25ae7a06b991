package org.plumbline.search;

import org.plumbline.model.Neighbours;
import org.plumbline.model.Units;

/**
 * Keeps each district recognisable, which the limits alone do not. Left to itself, the search would
 * empty a district of people so that it drops out of the figures, or carry its name across the map.
 *
 * <p>A district that lives on must keep some people, and one of its own units. Where it may not
 * merge away, a unit that borders on one of its own will do instead.
 */
final class DistrictIdentityConstraint {
  private final Limits limits;
  private final Units units;
  private final Neighbours neighbours;
  private final int[][] ownUnits;
  private final int[] ownHeld;
  private final int[] inhabitedHeld;

  /** Starts with every district empty. */
  DistrictIdentityConstraint(Limits limits) {
    this.limits = limits;
    units = limits.units();
    neighbours = limits.neighbours();
    ownUnits = new int[limits.districts()][0];
    limits
        .frame()
        .assignment()
        .unitsByDistrict()
        .forEach((district, own) -> ownUnits[district] = own);
    ownHeld = new int[ownUnits.length];
    inhabitedHeld = new int[ownUnits.length];
  }

  /** Hears that the district has gained the unit (1), or lost it (-1). */
  void count(int unit, boolean own, int district, int sign) {
    ownHeld[district] += own ? sign : 0;
    inhabitedHeld[district] += units.people(unit) > 0 ? sign : 0;
  }

  /** Whether a district that has units is still itself, given every unit's district. */
  boolean hold(int district, int[] districtOf) {
    if (inhabitedHeld[district] == 0 && limits.frame().tally().people(district) > 0) {
      return false;
    }
    return ownHeld[district] > 0
        || (limits.fewestUnits(district) > 0 && bordersOnOwn(district, districtOf));
  }

  private boolean bordersOnOwn(int district, int[] districtOf) {
    for (int unit : ownUnits[district]) {
      for (int i = 0; i < neighbours.degree(unit); i++) {
        if (districtOf[neighbours.neighbour(unit, i)] == district) {
          return true;
        }
      }
    }
    return false;
  }
}
