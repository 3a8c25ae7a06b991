package org.plumbline.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The terms that a given plan sets: its districts, their seats, and how far people may be sent.
 *
 * <p>A given plan is judged in its own context, and a computed plan in the audited plan's. The plan
 * itself always fits its context, and no alternative that fits adds crowding.
 */
public final class PlanContext {
  private static final double SHARE_OF_TRIPS_WITHIN_REACH = 0.95;

  private final Study study;
  private final Plan plan;
  private final Tally tally;
  private final BitSet open = new BitSet();
  private final OptionalDouble reach;
  private final int[][] reachable;

  public PlanContext(Study study, Plan plan) {
    this.study =
        plan.capacities().isEmpty()
            ? study
            : study.with(plan.sites(study.sites()), study.settings());
    this.plan = plan;
    tally = new Tally(study, plan.assignment());
    Arrays.stream(plan.assignment().districts()).forEach(open::set);
    if (study.settings().unusedSitesOpen()) {
      open.set(0, study.sites().size());
      plan.drawn().ifPresent(drawn -> drawn.closed().forEach(open::clear));
    }
    reach = findReach();
    int[] everySite = sites();
    reachable = new int[study.units().count()][];
    Arrays.setAll(reachable, unit -> findReachable(unit, everySite));
  }

  private OptionalDouble findReach() {
    if (study.travel().isEmpty()) {
      return OptionalDouble.empty();
    }
    if (study.settings().reach().isPresent()) {
      return study.settings().reach();
    }
    Trips trips = Trips.ofEveryone(study.units(), study.travel().get(), plan.assignment());
    return OptionalDouble.of(trips.quantile(SHARE_OF_TRIPS_WITHIN_REACH));
  }

  private int[] findReachable(int unit, int[] everySite) {
    if (!plan.assignment().places(unit)) {
      return new int[0];
    }
    if (reach.isEmpty()) {
      return everySite;
    }
    int[] near = study.travel().orElseThrow().sitesWithin(unit, reach.getAsDouble());
    IntStream own = IntStream.of(plan.assignment().district(unit));
    return IntStream.concat(own, Arrays.stream(near).filter(open::get))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The study, with this plan's capacities. */
  public Study study() {
    return study;
  }

  public Plan plan() {
    return plan;
  }

  public Assignment assignment() {
    return plan.assignment();
  }

  public Tally tally() {
    return tally;
  }

  /**
   * The plan's districts, and with {@code sites.unused: open} every other that it does not close.
   * Ascending.
   */
  public int[] sites() {
    return open.stream().toArray();
  }

  /** The site's capacity under this plan. */
  public OptionalDouble capacity(int site) {
    return study.sites().get(site).capacity();
  }

  /** The larger of the site's capacity and its load in the plan; zero at a closed site. */
  public double seats(int site) {
    double capacity = study.sites().get(site).capacity().orElse(0);
    return open.get(site) ? Math.max(capacity, tally.people(site)) : 0;
  }

  /** Absent when the study has no travel, and then limits on it lapse. */
  public OptionalDouble reach() {
    return reach;
  }

  /**
   * The open sites within the unit's reach, ascending, its own always among them; none for an
   * unassigned unit. The array is shared: do not change it.
   */
  public int[] reachable(int unit) {
    return reachable[unit];
  }

  public boolean reaches(int unit, int site) {
    return Arrays.binarySearch(reachable[unit], site) >= 0;
  }
}
