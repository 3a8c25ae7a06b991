package org.plumbline.audit.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.audit.adoptable.CommunityLimits;
import org.plumbline.criteria.common.ReferencePlans;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;
import org.plumbline.search.Constraint;
import org.plumbline.search.MoveGenerator;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.UnitWeights;
import org.plumbline.search.constraint.ClosedWeightConstraint;
import org.plumbline.search.constraint.ContiguityConstraint;
import org.plumbline.search.constraint.MeanTravelConstraint;
import org.plumbline.search.constraint.MovedWeightConstraint;
import org.plumbline.search.constraint.OverflowConstraint;
import org.plumbline.search.constraint.ReachConstraint;
import org.plumbline.search.constraint.StayOpenConstraint;
import org.plumbline.search.move.ClosureSwapMoves;
import org.plumbline.search.move.EjectionChainMoves;

/**
 * The problem of doing the audited plan's job in another way. Moves are counted from the baseline,
 * and the search starts at the audited plan, which keeps every limit.
 */
final class BurdenLimits {
  static final double TRAVEL_GROWTH = 0.05;

  /** No limit of the plan's: the search tries only sites within this multiple of the reach. */
  private static final double REACH_SEARCHED = 2;

  private final PlanContext context;
  private final Study study;
  private final Assignment baseline;
  private final ReferencePlan wholeBaseline;
  private final ReferencePlan audited;
  private final ReferencePlan reference;

  BurdenLimits(PlanContext context) {
    this.context = context;
    study = context.study();
    baseline = study.baseline().assignment();
    audited = ReferencePlans.of(context);
    wholeBaseline =
        new ReferencePlan(audited.graph(), study.units()::people, baseline, audited.districts());
    // A unit that the baseline leaves out has no earlier district to be moved from.
    int[] homes = context.assignment().toArray();
    context
        .assignment()
        .placed()
        .filter(baseline::places)
        .forEach(unit -> homes[unit] = baseline.district(unit));
    reference =
        new ReferencePlan(
            audited.graph(), study.units()::people, new Assignment(homes), audited.districts());
  }

  Assignment reference() {
    return reference.assignment();
  }

  SearchProblem problem() {
    int[] closable = closable().filter(site -> reference.unitsIn(site) > 0).toArray();
    List<MoveGenerator.Factory> moves =
        closable.length > 0
            ? List.of(ClosureSwapMoves.factory(closable), EjectionChainMoves.factory())
            : List.of(EjectionChainMoves.factory());
    List<Constraint> constraints = new ArrayList<>(constraints());
    study
        .travel()
        .ifPresent(travel -> constraints.add(0, new ReachConstraint(unit -> nearby(travel, unit))));
    return new SearchProblem(
        reference,
        audited.assignment(),
        sites().filter(site -> inBaseline(site) || audited.unitsIn(site) > 0).toArray(),
        constraints,
        moves);
  }

  List<Constraint> constraints() {
    Assignment plan = audited.assignment();
    UnitWeights counted =
        new UnitWeights(
            plan.units(), unit -> baseline.places(unit) ? study.units().people(unit) : 0);
    List<Constraint> all = new ArrayList<>();
    all.add(
        new MovedWeightConstraint(
            Message.of("limit.moved-from-baseline"),
            counted,
            plan.placed()
                .filter(unit -> plan.district(unit) != reference.home(unit))
                .mapToDouble(counted::of)
                .sum()));
    all.add(
        new OverflowConstraint(
            audited,
            sites()
                .mapToObj(site -> context.capacity(site).orElse(Double.POSITIVE_INFINITY))
                .toList()));
    study
        .travel()
        .ifPresent(
            travel ->
                all.add(
                    new MeanTravelConstraint(
                        reference,
                        travel,
                        Trips.ofEveryone(study.units(), travel, plan).mean(),
                        TRAVEL_GROWTH)));
    all.addAll(closureConstraints());
    all.add(new ContiguityConstraint(List.of(wholeBaseline, audited)));
    all.addAll(CommunityLimits.shapes(study, audited));
    return all;
  }

  private List<Constraint> closureConstraints() {
    Set<Integer> closable = closable().boxed().collect(Collectors.toSet());
    Constraint stayOpen =
        new StayOpenConstraint(
            sites().filter(site -> inBaseline(site) && !closable.contains(site)).boxed().toList());
    long closures = closed().count();
    if (closures == 0) {
      return List.of(stayOpen);
    }
    IntToDoubleFunction one = site -> inBaseline(site) ? 1 : 0;
    IntToDoubleFunction seats =
        site -> one.applyAsDouble(site) * study.sites().get(site).capacity().orElse(0);
    return List.of(
        stayOpen,
        new ClosedWeightConstraint(Message.of("limit.closures"), one, (double) closures),
        new ClosedWeightConstraint(
            Message.of("limit.closures"), site -> -one.applyAsDouble(site), (double) -closures),
        new ClosedWeightConstraint(
            Message.of("limit.seats-closed"), seats, closed().mapToDouble(seats).sum()));
  }

  private int[] nearby(Travel travel, int unit) {
    return IntStream.concat(
            IntStream.of(reference.home(unit), audited.home(unit)),
            Arrays.stream(travel.sitesWithin(unit, REACH_SEARCHED * context.reach().orElseThrow())))
        .sorted()
        .distinct()
        .toArray();
  }

  private IntStream sites() {
    return IntStream.range(0, audited.districts());
  }

  private boolean inBaseline(int site) {
    return wholeBaseline.unitsIn(site) > 0;
  }

  private IntStream closed() {
    return sites().filter(site -> inBaseline(site) && audited.unitsIn(site) == 0);
  }

  /** Those that the audited plan closes and, if it closes any, those that the study lists. */
  private IntStream closable() {
    IntStream listed =
        study.settings().alternatives().closable().stream()
            .mapToInt(site -> site)
            .filter(this::inBaseline);
    return closed().findAny().isEmpty()
        ? IntStream.empty()
        : IntStream.concat(closed(), listed).sorted().distinct();
  }
}
