package org.plumbline.verify.recount;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.model.Allocation;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;

/** How many people make a trip of each length. Those with no route are left out. */
public final class TripLengths {
  /** A sum of fractional people may fall short of a quantile by this share of it. */
  private static final double ROUNDING = 1e-12;

  private final SortedMap<Double, Double> peopleByLength = new TreeMap<>();
  private double everyone;

  private TripLengths() {}

  public static TripLengths ofEveryone(Units units, Travel travel, Allocation allocation) {
    TripLengths trips = new TripLengths();
    allocation.forEachPeople(
        units, (unit, site, people) -> trips.add(travel.cost(unit, site), people));
    return trips;
  }

  public static TripLengths ofGroup(Units units, Travel travel, Allocation allocation, int group) {
    TripLengths trips = new TripLengths();
    allocation.forEachMembers(
        units,
        (unit, site, own, members) -> {
          if (own == group) {
            trips.add(travel.cost(unit, site), members);
          }
        });
    return trips;
  }

  private void add(double length, double people) {
    if (people > 0 && Double.isFinite(length)) {
      peopleByLength.merge(length, people, Double::sum);
      everyone += people;
    }
  }

  public boolean isEmpty() {
    return peopleByLength.isEmpty();
  }

  public double total() {
    return peopleByLength.entrySet().stream()
        .mapToDouble(trip -> trip.getKey() * trip.getValue())
        .sum();
  }

  public double mean() {
    return isEmpty() ? 0 : total() / everyone;
  }

  /** The shortest length that covers this share of the people. */
  public double quantile(double share) {
    double covered = 0;
    for (Map.Entry<Double, Double> trip : peopleByLength.entrySet()) {
      covered += trip.getValue();
      if (covered >= share * everyone * (1 - ROUNDING)) {
        return trip.getKey();
      }
    }
    return isEmpty() ? 0 : peopleByLength.lastKey();
  }
}
