package org.plumbline.seating;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Allocation;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Units;

/**
 * Everyone whom the plan of a {@link PlanContext} places, with the seats and site values that they
 * compete for.
 *
 * <p>Every member of a group takes a seat. Where a unit's groups sum to more than its population,
 * the seats at its site grow to hold them, so the plan itself always fits.
 */
public final class SeatingProblem {

  private static final double UTILITY_PRECISION = 1e-11;
  private static final double MEAN_PRECISION = 1e-8;

  private final PlanContext context;
  private final Cohorts cohorts;
  private final double[] values;
  private final double[] seats;
  private final Seating seating;

  private SeatingProblem(
      PlanContext context, ReachClasses classes, Cohorts cohorts, double[] capacities) {
    this.context = context;
    this.cohorts = cohorts;
    values = context.study().sites().stream().mapToDouble(site -> site.value().orElse(0)).toArray();
    seating = cohorts.seat(context.assignment(), classes, values.length);
    seats = seating.loads();
    Arrays.setAll(seats, site -> Math.max(seats[site], capacities[site]));
  }

  public static SeatingProblem of(PlanContext context) {
    Units units = context.study().units();
    return new SeatingProblem(
        context,
        new ReachClasses(units.count(), context::reachable),
        Cohorts.of(units, context.assignment()),
        capacities(context));
  }

  private static double[] capacities(PlanContext context) {
    List<Site> sites = context.study().sites();
    double[] capacities = new double[sites.size()];
    for (int site : context.sites()) {
      capacities[site] = sites.get(site).capacity().orElse(0);
    }
    return capacities;
  }

  /** This problem with counts rounded and seats recomputed; itself if it is whole already. */
  public SeatingProblem inWholePersons() {
    Optional<Cohorts> rounded = cohorts.rounded(context.assignment());
    double[] capacities = Arrays.stream(capacities(context)).map(Math::floor).toArray();
    return rounded.isEmpty() && Arrays.equals(capacities, capacities(context))
        ? this
        : new SeatingProblem(context, seating.classes(), rounded.orElse(cohorts), capacities);
  }

  public PlanContext context() {
    return context;
  }

  /** The context's own plan. */
  public Seating seating() {
    return seating;
  }

  /** Another plan. A unit that it sends beyond reach counts as reaching the sites it is sent to. */
  public Seating seatingOf(Allocation allocation) {
    Map<Integer, int[]> widened = new HashMap<>();
    cohorts.forEachPlacement(
        allocation,
        (unit, site, cohort, people) -> {
          int[] sites = widened.getOrDefault(unit, context.reachable(unit));
          if (Arrays.binarySearch(sites, site) < 0) {
            widened.put(
                unit,
                IntStream.concat(Arrays.stream(sites), IntStream.of(site)).sorted().toArray());
          }
        });
    ReachClasses classes =
        widened.isEmpty()
            ? seating.classes()
            : new ReachClasses(
                context.assignment().units(),
                unit -> widened.getOrDefault(unit, context.reachable(unit)));
    return cohorts.seat(allocation, classes, values.length);
  }

  /** The people whom this plan sends to a site beyond their reach. */
  public double beyondReach(Allocation allocation) {
    double[] beyond = {0};
    cohorts.forEachPlacement(
        allocation,
        (unit, site, cohort, people) -> beyond[0] += context.reaches(unit, site) ? 0 : people);
    return beyond[0];
  }

  /** The groups that have members. */
  public int[] groups() {
    return IntStream.range(0, ungrouped()).filter(group -> seating.people(group) > 0).toArray();
  }

  /** The cohort of the people in no group. */
  public int ungrouped() {
    return cohorts.ungrouped();
  }

  public String name(int group) {
    return context.study().units().groups().names().get(group);
  }

  public int group(String name) {
    return context.study().units().groups().names().indexOf(name);
  }

  double count(int cohort, int unit) {
    return cohorts.count(cohort, unit);
  }

  public double[] seats() {
    return seats.clone();
  }

  /** The people for whom this seating has no seat, summed over the sites. */
  public double aboveSeats(Seating other) {
    double[] loads = other.loads();
    return IntStream.range(0, seats.length)
        .mapToDouble(site -> loads[site] - seats[site])
        .filter(excess -> excess > Tolerance.PEOPLE)
        .sum();
  }

  public double[] values() {
    return values.clone();
  }

  public double value(int site) {
    return values[site];
  }

  /** The largest value of a site that is open in the context. */
  public double largestValue() {
    return Arrays.stream(context.sites()).mapToDouble(this::value).max().orElse(0);
  }

  /** The total value of holding so many seats at each site. */
  public double utility(double[] held) {
    return IntStream.range(0, held.length).mapToDouble(site -> held[site] * values[site]).sum();
  }

  /** The mean site value of these cohorts' people; zero when there are none. */
  public double mean(Seating other, int... chosen) {
    double people = other.people(chosen);
    return people > 0 ? utility(other.held(chosen)) / people : 0;
  }

  /** Whether one mean is below another by more than rounding. */
  public boolean isBelow(double mean, double other) {
    return other - mean > MEAN_PRECISION * largestValue();
  }

  /** Utilities that differ by no more than this are equal to within the flows' precision. */
  public double utilityTolerance() {
    return UTILITY_PRECISION * seating.people(seating.cohortsExcept()) * largestValue();
  }

  /**
   * The least whole t that allows for this many people above seats and this shortfall in utility.
   */
  public long leastT(double aboveSeats, double shortfall) {
    double seatsShort =
        shortfall > utilityTolerance() ? (shortfall - utilityTolerance()) / largestValue() : 0;
    return (long) Math.ceil(Math.max(aboveSeats - Tolerance.PEOPLE, seatsShort));
  }
}
