package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.SplitAssignment.UnitShare;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Travel;
import org.plumbline.solver.transport.TransportOutcome;
import org.plumbline.solver.transport.TransportSolver;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/**
 * Computes the assignment by address with the least travel in which every district has the overall
 * composition, after Ryzhov, Carlsson and Zhu. {@link TransportSolver} solves the linear program.
 *
 * <p>It ignores reach and may split units. A published plan has exact parity, and dual weights that
 * bound how far its cost is from optimal. Where there is no plan, the reason is given.
 */
final class IdealParity {
  static final String ID = "ideal-parity";
  private static final double CAVEAT_GAP = 1e-4;

  private final PlanContext context;
  private final Travel travel;
  private final Settings.Parity settings;
  private final ParityProgram program;
  private final UnitComposition composition;

  IdealParity(PlanContext context, Travel travel) {
    this.context = context;
    this.travel = travel;
    settings = context.study().settings().parity();
    program = new ParityProgram(context, travel);
    composition = program.composition();
  }

  /** {@code rounds} limits the solver's effort. */
  PlanAttempt compute(int rounds, Workers workers) {
    ParityInfeasibility infeasibility = new ParityInfeasibility(program);
    Optional<Message> tooLarge = infeasibility.tooLarge();
    if (tooLarge.isPresent()) {
      return new Omission(ID, tooLarge.get());
    }
    TransportOutcome outcome;
    try (Progress.Stage stage = workers.stage(ID, TransportSolver.steps(rounds))) {
      float[][] costs = program.costs(workers);
      Optional<Message> missingRoutes = infeasibility.missingRoutes(costs);
      if (missingRoutes.isPresent()) {
        return new Omission(ID, missingRoutes.get());
      }
      outcome = TransportSolver.solve(program.problem(costs), rounds, stage);
    }
    if (outcome instanceof TransportOutcome.Solved solved) {
      return publish(solved);
    }
    return new Omission(
        ID,
        outcome instanceof TransportOutcome.Infeasible infeasible
            ? Message.of("parity.ideal.forbidden", infeasibility.named(infeasible.sinks()))
            : Message.of("parity.ideal.unfinished"));
  }

  private ComputedPlan publish(TransportOutcome.Solved solved) {
    ParityDualWeights weights = new ParityDualWeights(program, solved.prices());
    List<UnitShare> populated =
        solved.shipments().stream()
            .filter(shipment -> shipment.source() < composition.populated().length)
            .map(
                shipment ->
                    new UnitShare(
                        composition.populated()[shipment.source()],
                        program.sites()[shipment.sink()],
                        shipment.share()))
            .toList();
    double meanCost =
        populated.stream()
                .mapToDouble(
                    part ->
                        composition.size(part.unit())
                            * part.share()
                            * program.cost(part.unit(), part.district()))
                .sum()
            / composition.totalSize();
    double bound = weights.bound(solved.tightRoutes());
    double gap = meanCost > 0 ? Math.max(0, 1 - bound / meanCost) : 0;
    SplitAssignment plan = withEmptyUnits(populated, weights);
    return ComputedPlan.of(ID, plan)
        .withBound(new Bound(boundedFigure(), Bound.Side.LOWER, bound))
        .withDetails(details(plan, meanCost, gap))
        .withAttachments(List.of(weights.table()))
        .withCaveats(
            gap > CAVEAT_GAP ? List.of(Message.of("parity.ideal.effort", gap)) : List.of());
  }

  private SplitAssignment withEmptyUnits(List<UnitShare> populated, ParityDualWeights weights) {
    BitSet inUse = new BitSet();
    populated.forEach(part -> inUse.set(part.district()));
    Stream<UnitShare> empty =
        IntStream.range(0, context.assignment().units())
            .filter(unit -> context.assignment().places(unit) && composition.size(unit) == 0)
            .mapToObj(unit -> new UnitShare(unit, weights.siteForEmpty(unit, inUse), 1));
    return new SplitAssignment(
        Stream.concat(populated.stream(), empty)
            .sorted(Comparator.comparingInt(UnitShare::unit))
            .toList());
  }

  /** The mean cost is the mean trip, unless it is squared or counts more than the population. */
  private String boundedFigure() {
    boolean countsPopulation =
        Arrays.stream(composition.populated())
            .allMatch(
                unit ->
                    composition.size(unit)
                        <= context.study().units().people(unit) * (1 + Tolerance.SUM));
    return countsPopulation && !settings.squaredCost()
        ? "measures.mean_travel"
        : "details.mean_cost";
  }

  private IdealParityDetails details(SplitAssignment plan, double meanCost, double gap) {
    TravelComparison comparison = new TravelComparison(context, travel, plan);
    Map<Integer, Long> partsOfUnit =
        plan.parts().stream()
            .collect(Collectors.groupingBy(UnitShare::unit, Collectors.counting()));
    return new IdealParityDetails(
        settings.sizes(),
        settings.squaredCost(),
        meanCost,
        gap,
        (int) partsOfUnit.values().stream().filter(parts -> parts > 1).count(),
        comparison.everyone(),
        comparison.byGroup(),
        comparison.closures(),
        comparison.catchments());
  }
}
