package org.plumbline.study.scenario;

import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.ReferencePlan;

/**
 * The least overflow, then the fewest moved from sites that stay open, then the least travel.
 *
 * <p>The cost counts the first two from an incumbent plan, so that their large weights cost the
 * third no precision near it. The surrogate is a plain weighted sum, which annealing can descend.
 */
final class SeatsFirstGoal implements Goal {
  /** Travel costs about one, so these weights keep the order down to a thousandth of a person. */
  private static final double MOVED_WEIGHT = 1e3;

  /** A trip with no route counts as so many times the longest that has one. */
  private static final double NO_ROUTE = 10;

  private final ContractedMap map;
  private final ReferencePlan reference;
  private final double overflowPrice;
  private final double[][] trips;
  private final double[][] moved;
  private final double[] capacities;
  private final double people;
  private final double incumbentOverflow;
  private final double incumbentMoved;

  /**
   * {@code overflowPrice} is what one person's overflow adds to the surrogate, in longest trips.
   */
  SeatsFirstGoal(ContractedMap map, Assignment incumbent, double overflowPrice) {
    this.map = map;
    this.overflowPrice = overflowPrice;
    reference = map.reference();
    people = Math.max(1, reference.totalPeople());
    capacities = IntStream.range(0, reference.districts()).mapToDouble(map::capacity).toArray();
    moved = table((node, district) -> map.isMoved(node, district) ? 1 : 0);
    trips = table(scaledTrips());
    Sums sums = new Sums(incumbent);
    incumbentOverflow = sums.overflow;
    incumbentMoved = sums.peopleMoved;
  }

  /** Trips as shares of the longest in the first zones. */
  private ToDoubleBiFunction<Integer, Integer> scaledTrips() {
    double longest =
        IntStream.range(0, reference.units())
            .mapToDouble(node -> map.trip(node, reference.home(node)))
            .filter(trip -> trip > 0 && Double.isFinite(trip))
            .max()
            .orElse(1);
    return (node, district) -> {
      double trip = map.trip(node, district);
      return Double.isFinite(trip) ? trip / longest : NO_ROUTE;
    };
  }

  /** Each node's people times an amount, in each district that it may be in. */
  private double[][] table(ToDoubleBiFunction<Integer, Integer> amount) {
    double[][] table = new double[reference.units()][reference.districts()];
    for (int node = 0; node < table.length; node++) {
      for (int district = 0; district < reference.districts(); district++) {
        if (map.permits(node, district)) {
          table[node][district] =
              reference.people().of(node) * amount.applyAsDouble(node, district);
        }
      }
    }
    return table;
  }

  @Override
  public String figure() {
    return "overflow";
  }

  @Override
  public Objective objective() {
    return new Sums(reference.assignment());
  }

  private final class Sums implements Objective {
    private final double[] loads;
    private double overflow;
    private double peopleMoved;
    private double travel;

    Sums(Assignment plan) {
      loads = new double[capacities.length];
      plan.placed().forEach(node -> add(node, plan.district(node), 1));
    }

    @Override
    public void move(int node, int from, int to) {
      add(node, from, -1);
      add(node, to, 1);
    }

    private void add(int node, int district, int sign) {
      overflow -= Math.max(0, loads[district] - capacities[district]);
      loads[district] += sign * reference.people().of(node);
      overflow += Math.max(0, loads[district] - capacities[district]);
      peopleMoved += sign * moved[node][district];
      travel += sign * trips[node][district];
    }

    @Override
    public double cost() {
      return MOVED_WEIGHT
              * (MOVED_WEIGHT * people * beyondRounding(overflow - incumbentOverflow)
                  + beyondRounding(peopleMoved - incumbentMoved))
          + travel / people;
    }

    @Override
    public double surrogate() {
      return overflowPrice * overflow + peopleMoved + travel;
    }
  }

  private static double beyondRounding(double people) {
    return Math.abs(people) < Tolerance.PEOPLE ? 0 : people;
  }
}
