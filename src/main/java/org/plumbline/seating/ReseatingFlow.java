package org.plumbline.seating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.solver.FlowNetwork;

/**
 * Reseats some cohorts to maximise their total value less a cost for each person moved.
 *
 * <p>It solves one minimum-cost flow, and is exact. Other cohorts stay where they are, and must not
 * be counted in the capacity. The result is empty when the capacity within reach cannot hold
 * everyone.
 */
public final class ReseatingFlow {
  /** What one person of a cohort gains by a seat at a site. */
  @FunctionalInterface
  public interface SeatValue {
    SeatValue NONE = (cohort, site) -> 0;

    double of(int cohort, int site);
  }

  private record OptionArc(int arc, int cohort, int option) {}

  private final Seating start;
  private final SeatValue value;
  private final double moveCost;
  private final double[][] table;
  private final FlowNetwork network = new FlowNetwork();
  private final List<OptionArc> optionArcs = new ArrayList<>();

  private ReseatingFlow(Seating start, SeatValue value, double moveCost) {
    this.start = start;
    this.value = value;
    this.moveCost = moveCost;
    table = start.toTable();
  }

  public static Optional<Seating> maximisingValue(
      Seating start, int[] cohorts, double[] capacity, SeatValue value, double moveCost) {
    ReseatingFlow flow = new ReseatingFlow(start, value, moveCost);
    flow.addPeople(cohorts, flow.addSinks(capacity));
    return flow.solve();
  }

  public static Optional<Seating> withFewestMoves(Seating start, int[] cohorts, double[] capacity) {
    return maximisingValue(start, cohorts, capacity, SeatValue.NONE, 1);
  }

  /**
   * The seating nearest to {@code start} in which every cohort holds the seats it has in {@code
   * target}.
   */
  public static Seating matching(Seating start, Seating target) {
    Seating seating = start;
    for (int cohort : start.cohortsExcept()) {
      seating = withFewestMoves(seating, new int[] {cohort}, target.held(cohort)).orElseThrow();
    }
    return seating;
  }

  /**
   * With the fewest moves, gives each of two sides {@code each} seats of its own at every site, and
   * lets either take the {@code shared} ones.
   */
  public static Optional<Seating> sharing(
      Seating start, int[] first, int[] second, double[] each, double[] shared) {
    ReseatingFlow flow = new ReseatingFlow(start, SeatValue.NONE, 1);
    int[] sharedSeats = flow.addSinks(shared);
    for (int[] side : List.of(first, second)) {
      int[] ownSeats = flow.addSinks(each);
      for (int site = 0; site < each.length; site++) {
        flow.network.addArc(ownSeats[site], sharedSeats[site], shared[site], 0);
      }
      flow.addPeople(side, ownSeats);
    }
    return flow.solve();
  }

  private int[] addSinks(double[] capacity) {
    int[] sinks = new int[capacity.length];
    Arrays.setAll(sinks, site -> network.addSink(capacity[site]));
    return sinks;
  }

  private void addPeople(int[] cohorts, int[] sinks) {
    for (int cohort : cohorts) {
      Arrays.fill(table[cohort], 0);
      for (int reachClass = 0; reachClass < start.classes().count(); reachClass++) {
        double people = start.peopleIn(reachClass, cohort);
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
      double staying = moveCost > 0 ? start.peopleTaking(cohort, option) : 0;
      double cost = -value.of(cohort, classes.site(option));
      if (staying > 0) {
        optionArcs.add(new OptionArc(network.addArc(source, sink, staying, cost), cohort, option));
      }
      if (staying < people) {
        int arc = network.addArc(source, sink, people - staying, cost + moveCost);
        optionArcs.add(new OptionArc(arc, cohort, option));
      }
    }
  }

  private Optional<Seating> solve() {
    return network
        .solve()
        .map(
            flows -> {
              optionArcs.forEach(
                  optionArc ->
                      table[optionArc.cohort()][optionArc.option()] += flows[optionArc.arc()]);
              return start.with(table);
            });
  }
}
