package org.plumbline.criteria.seating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.solver.FlowNetwork;

/**
 * Seats some cohorts afresh, for the most worth less a price on each person moved.
 *
 * <p>It is one minimum-cost flow, and exact. Other cohorts stay where they are, and must not be
 * counted in the room.
 */
public final class Reseating {
  /** What one person of a cohort gains by a seat at a site. */
  @FunctionalInterface
  public interface Worth {
    double of(int cohort, int site);
  }

  private record Choice(int cohort, int option) {}

  private final Seating start;
  private final Worth worth;
  private final double movePrice;
  private final double[] room;
  private final FlowNetwork network = new FlowNetwork();
  private final List<Choice> choiceOfArc = new ArrayList<>();

  private Reseating(Seating start, double[] room, Worth worth, double movePrice) {
    this.start = start;
    this.room = room;
    this.worth = worth;
    this.movePrice = movePrice;
    // Added first, so that a site's node has the site's own index.
    Arrays.stream(room).forEach(network::addSink);
  }

  /** Empty when the room within reach cannot hold these cohorts. */
  public static Optional<Seating> withFewestMoves(Seating start, int[] cohorts, double[] room) {
    return forMostWorth(start, cohorts, room, (cohort, site) -> 0, 1);
  }

  /** Empty when the room within reach cannot hold these cohorts. */
  public static Optional<Seating> forMostWorth(
      Seating start, int[] cohorts, double[] room, Worth worth, double movePrice) {
    return new Reseating(start, room, worth, movePrice).solve(cohorts);
  }

  /**
   * The seating nearest to {@code start} in which every group holds the seats it does in {@code
   * goal}.
   */
  public static Seating matching(Seating start, Seating goal) {
    Seating seating = start;
    for (int cohort : start.cohortsBut()) {
      seating = withFewestMoves(seating, new int[] {cohort}, goal.held(cohort)).orElseThrow();
    }
    return seating;
  }

  private Optional<Seating> solve(int[] cohorts) {
    double[][] table = start.toTable();
    for (int cohort : cohorts) {
      Arrays.fill(table[cohort], 0);
      for (int reachClass = 0; reachClass < start.classes().count(); reachClass++) {
        addPeople(cohort, reachClass);
      }
    }
    return network
        .solve()
        .map(
            flows -> {
              for (int arc = 0; arc < flows.length; arc++) {
                Choice choice = choiceOfArc.get(arc);
                table[choice.cohort()][choice.option()] += flows[arc];
              }
              return start.with(table);
            });
  }

  private void addPeople(int cohort, int reachClass) {
    double people = start.living(reachClass, cohort);
    if (people == 0) {
      return;
    }
    ReachClasses classes = start.classes();
    int source = network.addSource(people);
    for (int option = classes.firstOption(reachClass);
        option < classes.endOption(reachClass);
        option++) {
      int site = classes.site(option);
      double staying = movePrice > 0 ? start.taking(cohort, option) : 0;
      double cost = -worth.of(cohort, site);
      addChoice(source, new Choice(cohort, option), staying, cost);
      addChoice(source, new Choice(cohort, option), people - staying, cost + movePrice);
    }
  }

  private void addChoice(int source, Choice choice, double capacity, double cost) {
    int site = start.classes().site(choice.option());
    if (capacity > 0 && room[site] > 0) {
      network.addArc(source, site, capacity, cost);
      choiceOfArc.add(choice);
    }
  }
}
