package org.plumbline.audit.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.audit.adoptable.GroupMembers;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Omission;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.model.Tolerance;
import org.plumbline.model.Trips;
import org.plumbline.search.UnitWeights;
import org.plumbline.solver.LinearProgram;
import org.plumbline.solver.Solvers;

/**
 * {@code better-pairing}: neighbouring schools share one zone and divide the grades, each keeping
 * its size. The pairs that narrow the parity gap most are a maximum-weight matching under caps on
 * the people moved, which branch and bound solves exactly unless its nodes run out.
 */
public final class PairingPlan {
  public static final String ID = PlanAttempt.adoptableId("pairing");

  private static final long MOST_NODES = 20_000;

  /** {@code gain} is in people: the fall in the gap, times the members of all groups. */
  private record Candidate(int first, int second, double firstShare, double gain) {
    /** The share of a district's own people who go to the other. */
    double leaving(int district) {
      return district == first ? 1 - firstShare : firstShare;
    }

    double moved(IntToDoubleFunction inDistrict) {
      return leaving(first) * inDistrict.applyAsDouble(first)
          + leaving(second) * inDistrict.applyAsDouble(second);
    }
  }

  private final Study study;
  private final Assignment audited;
  private final Tally tally;
  private final SortedMap<Integer, int[]> unitsOf;

  private PairingPlan(PlanContext context) {
    study = context.study();
    audited = context.assignment();
    tally = context.tally();
    unitsOf = audited.unitsByDistrict();
  }

  /** Empty unless the study asks for it. */
  public static Optional<PlanAttempt> compute(PlanContext audited) {
    Study study = audited.study();
    if (!study.settings().alternatives().pairing()) {
      return Optional.empty();
    }
    if (audited.tally().groups().length < 2) {
      return omit("board.pairing.no-groups");
    }
    if (study.geography().neighbours().isEmpty()) {
      return omit("search.no-neighbours");
    }
    return Solvers.available() ? new PairingPlan(audited).solve() : omit("board.pairing.no-solver");
  }

  private static Optional<PlanAttempt> omit(String reason) {
    return Optional.of(new Omission(ID, Message.of(reason)));
  }

  private Optional<PlanAttempt> solve() {
    List<Candidate> candidates = candidates();
    Optional<LinearProgram.Solution> solution = program(candidates).minimiseInIntegers(MOST_NODES);
    List<Candidate> chosen =
        IntStream.range(0, candidates.size())
            .filter(pair -> solution.isPresent() && solution.get().value(pair) > 0.5)
            .mapToObj(candidates::get)
            .sorted(Comparator.comparingDouble(pair -> -pair.gain()))
            .toList();
    if (chosen.isEmpty()) {
      return omit("board.pairing.no-gain");
    }
    return Optional.of(
        ComputedPlan.of(ID, allocation(chosen, audited.placed()))
            .withDetails(
                new PairingDetails(
                    chosen.stream().map(this::describe).toList(),
                    solution.orElseThrow().isOptimal())));
  }

  private List<Candidate> candidates() {
    Neighbours neighbours = study.geography().neighbours().orElseThrow();
    Set<Integer> withKeptUnit =
        study.settings().alternatives().keep().stream()
            .map(audited::district)
            .collect(Collectors.toSet());
    IntPredicate mayPair = site -> !withKeptUnit.contains(site) && tally.people(site) > 0;
    List<Candidate> candidates = new ArrayList<>();
    unitsOf.forEach(
        (first, units) ->
            Arrays.stream(units)
                .flatMap(
                    unit ->
                        IntStream.range(0, neighbours.degree(unit))
                            .map(i -> audited.district(neighbours.neighbour(unit, i))))
                .filter(second -> second > first && mayPair.test(first) && mayPair.test(second))
                .sorted()
                .distinct()
                .mapToObj(
                    second ->
                        new Candidate(
                            first,
                            second,
                            tally.people(first) / (tally.people(first) + tally.people(second)),
                            gain(first, second)))
                .filter(pair -> pair.gain() > Tolerance.PEOPLE && hasRoutes(pair))
                .forEach(candidates::add));
    return candidates;
  }

  /**
   * Both schools take the zone's mix, so their surpluses of a group cancel where they differ in
   * sign.
   */
  private double gain(int first, int second) {
    return Arrays.stream(tally.groups())
            .mapToDouble(
                group ->
                    Math.abs(surplus(first, group))
                        + Math.abs(surplus(second, group))
                        - Math.abs(surplus(first, group) + surplus(second, group)))
            .sum()
        / 2;
  }

  private double surplus(int site, int group) {
    return tally.members(site, group)
        - tally.members(site) * tally.groupTotal(group) / tally.totalMembers();
  }

  /** A trip with no route would drop out of the mean, and so hide the pair's price. */
  private boolean hasRoutes(Candidate pair) {
    return study.travel().stream()
        .allMatch(
            travel ->
                zone(pair)
                    .allMatch(
                        unit ->
                            Double.isFinite(travel.cost(unit, pair.first()))
                                == Double.isFinite(travel.cost(unit, pair.second()))));
  }

  private IntStream zone(Candidate pair) {
    return IntStream.of(pair.first(), pair.second())
        .flatMap(site -> Arrays.stream(Objects.requireNonNull(unitsOf.get(site))));
  }

  private LinearProgram program(List<Candidate> candidates) {
    LinearProgram program = new LinearProgram();
    study.sites().forEach(site -> program.addRow(0, 1));
    for (Candidate pair : candidates) {
      int chosen = program.addBinary(-pair.gain());
      program.addTerm(pair.first(), chosen, 1);
      program.addTerm(pair.second(), chosen, 1);
    }
    Settings.Alternatives settings = study.settings().alternatives();
    capMoved(
        program,
        candidates,
        new UnitWeights(audited.units(), study.units()::people),
        settings.maxMoved());
    settings
        .maxGroupMoved()
        .ifPresent(
            share ->
                GroupMembers.of(study.units())
                    .forEach(group -> capMoved(program, candidates, group.members(), share)));
    return program;
  }

  private void capMoved(
      LinearProgram program, List<Candidate> candidates, UnitWeights weights, double share) {
    double[] inDistrict = weights.byDistrict(audited, study.sites().size());
    int row = program.addRow(0, share * Arrays.stream(inDistrict).sum());
    for (int pair = 0; pair < candidates.size(); pair++) {
      program.addTerm(row, pair, candidates.get(pair).moved(site -> inDistrict[site]));
    }
  }

  private SplitAssignment allocation(List<Candidate> pairs, IntStream units) {
    Map<Integer, Candidate> pairOf = new HashMap<>();
    pairs.forEach(
        pair -> List.of(pair.first(), pair.second()).forEach(site -> pairOf.put(site, pair)));
    List<SplitAssignment.UnitShare> parts = new ArrayList<>();
    units.forEach(
        unit -> {
          Candidate pair = pairOf.get(audited.district(unit));
          if (pair == null) {
            parts.add(new SplitAssignment.UnitShare(unit, audited.district(unit), 1));
          } else {
            parts.add(new SplitAssignment.UnitShare(unit, pair.first(), pair.firstShare()));
            parts.add(new SplitAssignment.UnitShare(unit, pair.second(), 1 - pair.firstShare()));
          }
        });
    return new SplitAssignment(parts);
  }

  private PairingDetails.Pair describe(Candidate pair) {
    return new PairingDetails.Pair(
        study.sites().get(pair.first()).id(),
        study.sites().get(pair.second()).id(),
        pair.firstShare(),
        pair.moved(tally::people),
        pair.gain() / tally.totalMembers(),
        meanTrip(allocation(List.of(), zone(pair))),
        meanTrip(allocation(List.of(pair), zone(pair))));
  }

  private OptionalDouble meanTrip(Allocation zone) {
    return study.travel().stream()
        .map(travel -> Trips.ofEveryone(study.units(), travel, zone))
        .filter(trips -> trips.people() > 0)
        .mapToDouble(Trips::mean)
        .findFirst();
  }
}
