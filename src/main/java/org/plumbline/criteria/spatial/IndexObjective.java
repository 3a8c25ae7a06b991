package org.plumbline.criteria.spatial;

import java.util.Arrays;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.Units;
import org.plumbline.search.Objective;

/**
 * The index, exactly, as units move. A move costs about the degrees of the unit and of its two
 * districts, since only those districts' amounts change, and only borders at that unit.
 */
final class IndexObjective implements Objective {
  private final Study study;
  private final Units units;
  private final Neighbours neighbours;
  private final boolean funded;
  private final int[] districtOf;
  private final DistrictLinks links;
  private final double[] people;
  private final double[] funding;
  private final int[] unitsIn;

  /** Counted, since a sum of fractional people does not come back to exactly zero. */
  private final int[] inhabitedUnits;

  private final GapSums gaps;

  /** The districts whose amounts {@link #gaps} has yet to be given. */
  private final int[] stale;

  private final boolean[] isStale;
  private int staleCount;

  /**
   * Scratch: how many of a unit's neighbours lie in each district, and which districts those are.
   */
  private final int[] touching;

  private final int[] touched;

  IndexObjective(PlanContext context) {
    study = context.study();
    units = study.units();
    neighbours = study.geography().neighbours().orElseThrow();
    funded = study.hasFunding();
    int districts = study.sites().size();
    districtOf = new int[units.count()];
    Arrays.fill(districtOf, Assignment.UNASSIGNED);
    links = new DistrictLinks(districts);
    people = new double[districts];
    funding = study.sites().stream().mapToDouble(site -> site.funding().orElse(0)).toArray();
    unitsIn = new int[districts];
    inhabitedUnits = new int[districts];
    gaps = new GapSums(links, districts);
    stale = new int[districts];
    isStale = new boolean[districts];
    touching = new int[districts];
    touched = new int[districts];
    context
        .assignment()
        .forEachPeople(
            units, (unit, district, count) -> move(unit, Assignment.UNASSIGNED, district));
  }

  @Override
  public void move(int unit, int from, int to) {
    districtOf[unit] = to;
    for (int i = 0, count = findTouching(unit); i < count; i++) {
      int other = touched[i];
      link(from, other, -touching[other]);
      link(to, other, touching[other]);
      touching[other] = 0;
    }
    if (from != Assignment.UNASSIGNED) {
      count(unit, from, -1);
    }
    count(unit, to, 1);
  }

  private int findTouching(int unit) {
    int count = 0;
    for (int i = 0, degree = neighbours.degree(unit); i < degree; i++) {
      int other = districtOf[neighbours.neighbour(unit, i)];
      if (other != Assignment.UNASSIGNED && touching[other]++ == 0) {
        touched[count++] = other;
      }
    }
    return count;
  }

  private void link(int district, int other, int pairs) {
    if (district != other
        && district != Assignment.UNASSIGNED
        && links.add(district, other, pairs)) {
      gaps.changeBorder(district, other, Integer.signum(pairs));
    }
  }

  private void count(int unit, int district, int sign) {
    people[district] += sign * units.people(unit);
    funding[district] += sign * units.funding(unit);
    unitsIn[district] += sign;
    inhabitedUnits[district] += units.people(unit) > 0 ? sign : 0;
    if (!isStale[district]) {
      isStale[district] = true;
      stale[staleCount++] = district;
    }
  }

  @Override
  public double cost() {
    while (staleCount > 0) {
      int district = stale[--staleCount];
      isStale[district] = false;
      gaps.changeAmount(district, isInhabited(district) ? amount(district) : GapSums.ABSENT);
    }
    return gaps.index();
  }

  int district(int unit) {
    return districtOf[unit];
  }

  int units(int district) {
    return unitsIn[district];
  }

  boolean isInhabited(int district) {
    return inhabitedUnits[district] > 0;
  }

  /** Whether the unit holds all of its district's people. */
  boolean isLastInhabited(int unit) {
    return units.people(unit) > 0 && inhabitedUnits[districtOf[unit]] == 1;
  }

  double amount(int district) {
    return funded
        ? funding[district] / people[district]
        : study.sites().get(district).value().orElseThrow();
  }

  /** The district's funding per person if it gained the unit (1), or lost it (-1). */
  double amountWith(int district, int unit, int sign) {
    return (funding[district] + sign * units.funding(unit))
        / (people[district] + sign * units.people(unit));
  }
}
