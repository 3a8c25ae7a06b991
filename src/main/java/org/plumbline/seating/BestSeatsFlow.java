package org.plumbline.seating;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.solver.FlowNetwork;

/**
 * Finds the seats of greatest total value to one side, while every rival keeps a seat within reach.
 *
 * <p>It solves one minimum-cost flow, and is exact. Cohorts that are neither on the side nor among
 * its rivals stay where they are, and must not be counted in the capacity.
 */
public final class BestSeatsFlow {
  private final Seating start;
  private final int[] side;
  private final int[] rivals;
  private final double[] capacity;

  /** {@code capacity} is how many of the side and its rivals each site can take. */
  public BestSeatsFlow(Seating start, int[] side, int[] rivals, double[] capacity) {
    this.start = start;
    this.side = side;
    this.rivals = rivals;
    this.capacity = capacity;
  }

  /** One group against everyone else. */
  public static BestSeatsFlow againstAll(Seating start, int group, double[] seats) {
    return new BestSeatsFlow(start, new int[] {group}, start.cohortsExcept(group), seats);
  }

  /** One side against another, within the seats that the two hold now. */
  public static BestSeatsFlow between(Seating start, int[] side, int[] rivals) {
    double[] capacity = start.held(side);
    double[] theirs = start.held(rivals);
    Arrays.setAll(capacity, site -> capacity[site] + theirs[site]);
    return new BestSeatsFlow(start, side, rivals, capacity);
  }

  /** The side's seats at each site that maximise its value. The capacity must hold everyone. */
  public double[] bestSeats(double[] values) {
    return bestSeatsWithin(capacity, values).orElseThrow();
  }

  /** The same, holding at most {@code limit} at each site; empty when that cannot be done. */
  public Optional<double[]> bestSeatsWithin(double[] limit, double[] values) {
    FlowNetwork network = new FlowNetwork();
    int[] sites = new int[capacity.length];
    Arrays.setAll(sites, site -> network.addSink(capacity[site]));
    int[] limitNodes = new int[sites.length];
    // Everyone is seated whatever the costs, so shifting them keeps the optimum and saves digits.
    double highest = Arrays.stream(values).max().orElse(0);
    for (int site = 0; site < sites.length; site++) {
      limitNodes[site] = network.addJunction();
      network.addArc(
          limitNodes[site],
          sites[site],
          Math.min(limit[site], capacity[site]),
          highest - values[site]);
    }
    addPeople(network, side, limitNodes, limit);
    addPeople(network, rivals, sites, capacity);
    return network.solve().map(flows -> Arrays.copyOf(flows, sites.length));
  }

  private void addPeople(FlowNetwork network, int[] cohorts, int[] siteNodes, double[] available) {
    ReachClasses classes = start.classes();
    for (int reachClass = 0; reachClass < classes.count(); reachClass++) {
      double people = start.peopleIn(reachClass, cohorts);
      if (people > 0) {
        int source = network.addSource(people);
        for (int option = classes.firstOption(reachClass);
            option < classes.endOption(reachClass);
            option++) {
          int site = classes.site(option);
          if (available[site] > 0) {
            network.addArc(source, siteNodes[site], people, 0);
          }
        }
      }
    }
  }

  /** Gives the side these seats, as found by this flow, moving as few people as possible. */
  public Seating reseat(double[] held) {
    double[] left = new double[capacity.length];
    Arrays.setAll(left, site -> capacity[site] - held[site]);
    Seating sideSeated = ReseatingFlow.withFewestMoves(start, side, held).orElseThrow();
    return ReseatingFlow.withFewestMoves(sideSeated, rivals, left).orElseThrow();
  }
}
