package org.plumbline.audit.adoptable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.criteria.common.ReferencePlans;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Tolerance;
import org.plumbline.search.Goal;
import org.plumbline.search.Objective;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.bound.LinearCost;

/**
 * The least overflow, then the most sites within the band, then the fewest people moved. The cost
 * is the overflow plus less than one person for the other two.
 */
final class SeatsGoal implements Goal {
  static final String FIGURE = "measures.overflow";

  /** In the surrogate, what a seat short of the band weighs against a person above capacity. */
  private static final double BAND_WEIGHT = 0.05;

  private final PlanContext audited;
  private final ReferencePlan reference;
  private final Settings.Band band;
  private final double[] capacities;

  SeatsGoal(PlanContext audited) {
    this.audited = audited;
    reference = ReferencePlans.of(audited);
    band = audited.study().settings().band();
    capacities =
        IntStream.range(0, reference.districts())
            .mapToDouble(site -> audited.capacity(site).orElse(Double.NaN))
            .toArray();
  }

  @Override
  public String figure() {
    return FIGURE;
  }

  @Override
  public Loads objective() {
    return new Loads();
  }

  /** The objective at a plan, for its overflow and its sites outside the band. */
  Loads at(Assignment plan) {
    Loads loads = new Loads();
    plan.placed()
        .filter(unit -> plan.district(unit) != reference.home(unit))
        .forEach(unit -> loads.move(unit, reference.home(unit), plan.district(unit)));
    return loads;
  }

  @Override
  public OptionalDouble bound(SearchProblem problem) {
    return OptionalDouble.of(
        Math.max(0, reference.totalPeople() * shareAboveCapacity().lowerBound(problem)));
  }

  /** Relief may need a long chain of moves through full schools, which annealing seldom finds. */
  @Override
  public Optional<Assignment> furtherStart(SearchProblem problem) {
    return shareAboveCapacity().connectedStart(problem);
  }

  private LinearCost shareAboveCapacity() {
    double everyone = reference.totalPeople();
    List<LinearCost.Form> excesses =
        sitesWithCapacity()
            .mapToObj(
                site ->
                    new LinearCost.Form(
                        (reference.peopleIn(site) - capacities[site]) / everyone,
                        List.of(new LinearCost.Term(site, 0, 1 / everyone))))
            .toList();
    double[][] people = {
      IntStream.range(0, reference.units()).mapToDouble(reference.people()::of).toArray()
    };
    return new LinearCost(
        LinearCost.Combination.SUM_OF_POSITIVE_PARTS,
        excesses,
        new Counts(List.of("people"), people),
        everyone);
  }

  private IntStream sitesWithCapacity() {
    return Arrays.stream(audited.assignment().districts())
        .filter(site -> !Double.isNaN(capacities[site]));
  }

  /** Each site's load, and the sums over sites that the cost is made of. */
  final class Loads implements Objective {
    private final double[] load =
        IntStream.range(0, capacities.length).mapToDouble(reference::peopleIn).toArray();
    private final double everyone = reference.totalPeople();
    private final double peoplePerUnit = everyone / reference.placedUnits();
    private double overflow;
    private double belowBand;
    private int outsideBand;
    private double moved;

    private Loads() {
      sitesWithCapacity().forEach(site -> count(site, 1));
    }

    @Override
    public void move(int unit, int from, int to) {
      double people = reference.people().of(unit);
      add(from, -people);
      add(to, people);
      int home = reference.home(unit);
      moved += ((from == home ? 1 : 0) - (to == home ? 1 : 0)) * people;
    }

    private void add(int site, double people) {
      if (!Double.isNaN(capacities[site])) {
        count(site, -1);
        load[site] += people;
        count(site, 1);
      }
    }

    private void count(int site, int sign) {
      overflow += sign * Math.max(0, load[site] - capacities[site]);
      belowBand += sign * Math.max(0, band.least() * capacities[site] - load[site]);
      outsideBand += band.holds(load[site], capacities[site]) ? 0 : sign;
    }

    double overflow() {
      return overflow > Tolerance.PEOPLE ? overflow : 0;
    }

    /** A plan that moves only empty units differs from the audited one, and is no better. */
    boolean improvesOn(Loads other) {
      return Tolerance.isLower(overflow(), other.overflow(), Tolerance.PEOPLE)
          || outsideBand < other.outsideBand;
    }

    int outsideBand() {
      return outsideBand;
    }

    @Override
    public double cost() {
      return overflow + (outsideBand + moved / (everyone + 1)) / (load.length + 1);
    }

    @Override
    public double surrogate() {
      return overflow + BAND_WEIGHT * (belowBand + peoplePerUnit * outsideBand);
    }
  }
}
