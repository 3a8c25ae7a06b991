package org.plumbline.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The lengths of a set of people's trips. Trips with no known route are left out. */
public final class Trips {
  private record Trip(double cost, double people) {}

  private final List<Trip> ascending = new ArrayList<>();

  private Trips() {}

  public static Trips ofEveryone(Units units, Travel travel, Allocation allocation) {
    Trips trips = new Trips();
    allocation.forEachPeople(
        units, (unit, site, people) -> trips.add(travel.cost(unit, site), people));
    return trips.sorted();
  }

  public static Trips ofGroup(Units units, Travel travel, Allocation allocation, int group) {
    Trips trips = new Trips();
    allocation.forEachMembers(
        units,
        (unit, site, memberOf, members) -> {
          if (memberOf == group) {
            trips.add(travel.cost(unit, site), members);
          }
        });
    return trips.sorted();
  }

  private void add(double cost, double people) {
    if (people > 0 && Double.isFinite(cost)) {
      ascending.add(new Trip(cost, people));
    }
  }

  private Trips sorted() {
    ascending.sort(Comparator.comparingDouble(Trip::cost));
    return this;
  }

  public double people() {
    return ascending.stream().mapToDouble(Trip::people).sum();
  }

  /** Zero when there are no trips. */
  public double mean() {
    return ascending.isEmpty()
        ? 0
        : ascending.stream().mapToDouble(trip -> trip.cost() * trip.people()).sum() / people();
  }

  /** The shortest cost that covers this share of the people; zero when there are no trips. */
  public double quantile(double share) {
    // Sums of fractional people must not miss a quantile by a rounding error.
    double wanted = share * people() * (1 - Tolerance.SUM);
    double covered = 0;
    double cost = 0;
    for (Trip trip : ascending) {
      covered += trip.people();
      cost = trip.cost();
      if (covered >= wanted) {
        break;
      }
    }
    return cost;
  }
}
