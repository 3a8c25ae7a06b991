package org.plumbline.seating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.solver.FlowNetwork;

/**
 * Seats some cohorts afresh, for the most worth less a price on each person moved.
 *
 * <p>It is one minimum-cost flow, and exact. Other cohorts stay where they are, and must not be
 * counted in the room. The result is empty when the room within reach cannot hold everyone.
 */
public final class ReseatingFlow {
  /** What one person of a cohort gains by a seat at a site. */
  @FunctionalInterface
  public interface Worth {
    Worth NONE = (cohort, site) -> 0;

    double of(int cohort, int site);
  }

  private record Choice(int arc, int cohort, int option) {}

  private final Seating start;
  private final Worth worth;
  private final double movePrice;
  private final double[][] table;
  private final FlowNetwork network = new FlowNetwork();
  private final List<Choice> choices = new ArrayList<>();

  private ReseatingFlow(Seating start, Worth worth, double movePrice) {
    this.start = start;
    this.worth = worth;
    this.movePrice = movePrice;
    table = start.toTable();
  }

  public static Optional<Seating> forMostWorth(
      Seating start, int[] cohorts, double[] room, Worth worth, double movePrice) {
    ReseatingFlow reseatingFlow = new ReseatingFlow(start, worth, movePrice);
    reseatingFlow.addPeople(cohorts, reseatingFlow.addSinks(room));
    return reseatingFlow.solve();
  }

  public static Optional<Seating> withFewestMoves(Seating start, int[] cohorts, double[] room) {
    return forMostWorth(start, cohorts, room, Worth.NONE, 1);
  }

  /**
   * The seating nearest to {@code start} in which every cohort holds the seats it has in {@code
   * goal}.
   */
  public static Seating matching(Seating start, Seating goal) {
    Seating seating = start;
    for (int cohort : start.cohortsBut()) {
      seating = withFewestMoves(seating, new int[] {cohort}, goal.held(cohort)).orElseThrow();
    }
    return seating;
  }

  /**
   * With the fewest moves, gives each of two sides {@code each} seats of its own at every site, and
   * lets either take the {@code shared} ones.
   */
  public static Optional<Seating> sharing(
      Seating start, int[] first, int[] second, double[] each, double[] shared) {
    ReseatingFlow reseatingFlow = new ReseatingFlow(start, Worth.NONE, 1);
    int[] sharedSeats = reseatingFlow.addSinks(shared);
    for (int[] side : List.of(first, second)) {
      int[] ownSeats = reseatingFlow.addSinks(each);
      for (int site = 0; site < each.length; site++) {
        reseatingFlow.network.addArc(ownSeats[site], sharedSeats[site], shared[site], 0);
      }
      reseatingFlow.addPeople(side, ownSeats);
    }
    return reseatingFlow.solve();
  }

  private int[] addSinks(double[] room) {
    int[] sinks = new int[room.length];
    Arrays.setAll(sinks, site -> network.addSink(room[site]));
    return sinks;
  }

  private void addPeople(int[] cohorts, int[] sinks) {
    for (int cohort : cohorts) {
      Arrays.fill(table[cohort], 0);
      for (int reachClass = 0; reachClass < start.classes().count(); reachClass++) {
        double people = start.living(reachClass, cohort);
        if (people > 0) {
          addClass(cohort, reachClass, people, sinks);
        }
      }
    }
  }

  private void addClass(int cohort, int reachClass, double people, int[] sinks) {
    ReachClasses classes = start.classes();
    int source = network.addSource(people);
    for (int option = classes.firstOption(reachClass);
        option < classes.endOption(reachClass);
        option++) {
      int sink = sinks[classes.site(option)];
      double staying = movePrice > 0 ? start.taking(cohort, option) : 0;
      double cost = -worth.of(cohort, classes.site(option));
      if (staying > 0) {
        choices.add(new Choice(network.addArc(source, sink, staying, cost), cohort, option));
      }
      if (staying < people) {
        int arc = network.addArc(source, sink, people - staying, cost + movePrice);
        choices.add(new Choice(arc, cohort, option));
      }
    }
  }

  private Optional<Seating> solve() {
    return network
        .solve()
        .map(
            flows -> {
              choices.forEach(
                  choice -> table[choice.cohort()][choice.option()] += flows[choice.arc()]);
              return start.with(table);
            });
  }
}
