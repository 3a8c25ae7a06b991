package org.plumbline.audit.neutral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.common.NearestSiteZones;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.solver.transport.TransportOutcome;
import org.plumbline.solver.transport.TransportProblem;
import org.plumbline.solver.transport.TransportSolver;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * The least total travel that keeps each site's size, which is Monarrez's counterfactual. It is a
 * transportation problem, solved to one part in a million, and may split units.
 *
 * <p>A unit with no route to its own site stays there, so the audited plan is always a solution.
 */
final class LeastTravelPlan {
  /** The solver factors a dense matrix with a row for each site. */
  private static final int MOST_SITES = 4_000;

  /** The table of costs then takes half a gigabyte. */
  private static final long MOST_PAIRS = 125_000_000;

  private final Assignment audited;
  private final Units units;
  private final Travel travel;
  private final int[] sources;
  private final int[] sites;

  LeastTravelPlan(PlanContext context, Travel travel) {
    this.travel = travel;
    audited = context.assignment();
    units = context.study().units();
    sources = audited.placed().filter(this::isSource).toArray();
    sites = Arrays.stream(sources).map(audited::district).sorted().distinct().toArray();
  }

  private boolean isSource(int unit) {
    return units.people(unit) > 0 && Double.isFinite(travel.cost(unit, audited.district(unit)));
  }

  PlanAttempt compute(Workers workers) {
    if (sources.length == 0) {
      return omit("audit.least-travel.no-routes");
    }
    if (sites.length > MOST_SITES || (long) sites.length * sources.length > MOST_PAIRS) {
      return omit("audit.least-travel.too-large");
    }
    int rounds = TransportSolver.USUAL_ROUNDS;
    try (Progress.Stage stage =
        workers.stage(NeutralPlans.LEAST_TRAVEL, TransportSolver.steps(rounds))) {
      return TransportSolver.solve(problem(workers), rounds, stage)
              instanceof TransportOutcome.Solved solved
          ? ComputedPlan.of(NeutralPlans.LEAST_TRAVEL, allocation(solved))
          : omit("audit.least-travel.unfinished");
    }
  }

  private static Omission omit(String reason) {
    return new Omission(NeutralPlans.LEAST_TRAVEL, Message.of(reason));
  }

  private TransportProblem problem(Workers workers) {
    double[] people = Arrays.stream(sources).mapToDouble(units::people).toArray();
    double[] sizes = new double[sites.length];
    for (int unit : sources) {
      sizes[Arrays.binarySearch(sites, audited.district(unit))] += units.people(unit);
    }
    double[][] onePerson = new double[sources.length][];
    Arrays.fill(onePerson, new double[] {1});
    return new TransportProblem(
        workers
            .mapInBatches(sources.length, source -> trips(sources[source]))
            .toArray(float[][]::new),
        people,
        onePerson,
        sizes,
        Arrays.stream(people).sum() / sites.length);
  }

  private float[] trips(int unit) {
    float[] trips = new float[sites.length];
    for (int sink = 0; sink < trips.length; sink++) {
      trips[sink] = (float) travel.cost(unit, sites[sink]);
    }
    return trips;
  }

  /** A unit with nobody in it goes to its nearest site, so that the map shows no stray pieces. */
  private SplitAssignment allocation(TransportOutcome.Solved solved) {
    Assignment nearest = NearestSiteZones.of(audited, travel);
    Stream<SplitAssignment.UnitShare> shipped =
        solved.shipments().stream()
            .map(
                each ->
                    new SplitAssignment.UnitShare(
                        sources[each.source()], sites[each.sink()], each.share()));
    Stream<SplitAssignment.UnitShare> others =
        audited
            .placed()
            .filter(unit -> !isSource(unit))
            .mapToObj(
                unit ->
                    new SplitAssignment.UnitShare(
                        unit, (units.people(unit) > 0 ? audited : nearest).district(unit), 1));
    return new SplitAssignment(
        Stream.concat(shipped, others)
            .sorted(Comparator.comparingInt(SplitAssignment.UnitShare::unit))
            .toList());
  }
}
