package org.plumbline.seating;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.solver.FlowNetwork;

/**
 * Finds the seats that are worth most to one side, leaving every rival a seat within reach.
 *
 * <p>It is one minimum-cost flow, and exact. Cohorts that are neither on the side nor among its
 * rivals stay where they are, and must not be counted in the room.
 */
public final class BestSeatsFlow {
  private final Seating start;
  private final int[] side;
  private final int[] rivals;
  private final double[] room;

  /** {@code room} is how many of the side and its rivals each site can take. */
  public BestSeatsFlow(Seating start, int[] side, int[] rivals, double[] room) {
    this.start = start;
    this.side = side;
    this.rivals = rivals;
    this.room = room;
  }

  /** One group against everyone else. */
  public static BestSeatsFlow againstAll(Seating start, int group, double[] seats) {
    return new BestSeatsFlow(start, new int[] {group}, start.cohortsBut(group), seats);
  }

  /** One side against another, within the seats that the two hold now. */
  public static BestSeatsFlow between(Seating start, int[] side, int[] rivals) {
    double[] room = start.held(side);
    double[] theirs = start.held(rivals);
    Arrays.setAll(room, site -> room[site] + theirs[site]);
    return new BestSeatsFlow(start, side, rivals, room);
  }

  /** The side's seats at each site when it gets the most. The room must hold everyone. */
  public double[] most(double[] worth) {
    return mostWithin(room, worth).orElseThrow();
  }

  /** The same, holding at most {@code limit} at each site; empty when that cannot be done. */
  public Optional<double[]> mostWithin(double[] limit, double[] worth) {
    FlowNetwork network = new FlowNetwork();
    int[] sites = new int[room.length];
    Arrays.setAll(sites, site -> network.addSink(room[site]));
    int[] gates = new int[sites.length];
    // Everyone is seated whatever the costs, so only their differences need the solver's digits.
    double highest = Arrays.stream(worth).max().orElse(0);
    for (int site = 0; site < sites.length; site++) {
      gates[site] = network.addJunction();
      network.addArc(
          gates[site], sites[site], Math.min(limit[site], room[site]), highest - worth[site]);
    }
    addPeople(network, side, gates, limit);
    addPeople(network, rivals, sites, room);
    return network.solve().map(flows -> Arrays.copyOf(flows, sites.length));
  }

  private void addPeople(FlowNetwork network, int[] cohorts, int[] entrances, double[] space) {
    ReachClasses classes = start.classes();
    for (int reachClass = 0; reachClass < classes.count(); reachClass++) {
      double people = start.living(reachClass, cohorts);
      if (people > 0) {
        int source = network.addSource(people);
        for (int option = classes.firstOption(reachClass);
            option < classes.endOption(reachClass);
            option++) {
          int site = classes.site(option);
          if (space[site] > 0) {
            network.addArc(source, entrances[site], people, 0);
          }
        }
      }
    }
  }

  /**
   * Gives the side these seats, as found by this contest, and moves as few people as that allows.
   */
  public Seating award(double[] held) {
    double[] left = new double[room.length];
    Arrays.setAll(left, site -> room[site] - held[site]);
    Seating sideSeated = ReseatingFlow.withFewestMoves(start, side, held).orElseThrow();
    return ReseatingFlow.withFewestMoves(sideSeated, rivals, left).orElseThrow();
  }
}
