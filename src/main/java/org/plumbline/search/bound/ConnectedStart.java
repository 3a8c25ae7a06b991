package org.plumbline.search.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchProblem;
import org.plumbline.solver.LinearProgram;
import org.plumbline.solver.Solvers;

/**
 * A good plan of whole units for a small problem, by integer programming. It keeps the limits that
 * the relaxation has, and adds no piece; it may break the others.
 *
 * <p>Contiguity is by precedence (Zoltners and Sinha): a unit may be in a district only with a
 * neighbour that comes before it in a breadth-first order from the district's centre. That rules
 * out some connected plans, and the nodes are limited, so it is a heuristic.
 */
final class ConnectedStart {
  private static final int MOST_STEPS_OUT = 3;
  private static final int MOST_MOVES = 1_500;
  private static final long MOST_NODES = 300;
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final ReferencePlan reference;
  private final Neighbours graph;

  /** For each district, the depth of each unit that it could hold. Its own come first. */
  private final List<Map<Integer, Integer>> depths;

  private ConnectedStart(SearchProblem problem) {
    reference = problem.reference();
    graph = reference.graph();
    depths =
        Stream.<Map<Integer, Integer>>generate(TreeMap::new).limit(reference.districts()).toList();
    for (int[] piece : graph.pieces(reference.assignment())) {
      int district = reference.home(piece[0]);
      IntPredicate own = unit -> reference.home(unit) == district;
      spread(district, List.of(centre(problem, piece)), 0, piece.length, own);
    }
    reference
        .assignment()
        .unitsByDistrict()
        .forEach(
            (district, own) ->
                spread(
                    district,
                    Arrays.stream(own).boxed().toList(),
                    own.length,
                    MOST_STEPS_OUT,
                    unit -> problem.permits(unit, district)));
  }

  static Optional<Assignment> find(LagrangianRelaxation relaxation) {
    SearchProblem problem = relaxation.problem();
    if (problem.reference().placedUnits() > MOST_MOVES || !Solvers.available()) {
      return Optional.empty();
    }
    return new ConnectedStart(problem).solve(relaxation);
  }

  /** A unit that cannot move or, failing that, the one with most neighbours in the piece. */
  private int centre(SearchProblem problem, int[] piece) {
    return Arrays.stream(piece)
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(unit -> problem.permitted(unit).length == 1)
                .thenComparingLong(
                    unit ->
                        neighbours(unit)
                            .filter(next -> reference.home(next) == reference.home(unit))
                            .count()))
        .orElseThrow();
  }

  private IntStream neighbours(int unit) {
    return IntStream.range(0, graph.degree(unit)).map(i -> graph.neighbour(unit, i));
  }

  private void spread(
      int district, List<Integer> seeds, int firstDepth, int steps, IntPredicate admits) {
    Map<Integer, Integer> depth = depths.get(district);
    seeds.forEach(unit -> depth.putIfAbsent(unit, firstDepth));
    List<Integer> front = seeds;
    for (int step = 1; step <= steps && !front.isEmpty(); step++) {
      front =
          front.stream()
              .flatMapToInt(this::neighbours)
              .filter(admits)
              .distinct()
              .boxed()
              .filter(unit -> !depth.containsKey(unit))
              .toList();
      for (int unit : front) {
        depth.put(unit, firstDepth + step);
      }
    }
  }

  private Optional<Assignment> solve(LagrangianRelaxation relaxation) {
    if (depths.stream().mapToInt(Map::size).sum() - reference.placedUnits() > MOST_MOVES) {
      return Optional.empty();
    }
    AssignmentProgram assignments =
        new AssignmentProgram(
            relaxation, (unit, district) -> depths.get(district).containsKey(unit), true);
    for (int district = 0; district < depths.size(); district++) {
      for (Map.Entry<Integer, Integer> unit : depths.get(district).entrySet()) {
        if (unit.getValue() > 0) {
          requirePredecessor(assignments, unit.getKey(), district);
        }
      }
    }
    return assignments
        .program()
        .minimiseInIntegers(MOST_NODES)
        .map(solution -> plan(assignments, solution));
  }

  /** The unit's being in the district, less that of all its earlier neighbours, is at most zero. */
  private void requirePredecessor(AssignmentProgram assignments, int unit, int district) {
    Map<Integer, Integer> depth = depths.get(district);
    Map<Integer, Integer> signs = new TreeMap<>(Map.of(unit, 1));
    neighbours(unit)
        .filter(next -> depth.getOrDefault(next, UNREACHED) < depth.getOrDefault(unit, 0))
        .forEach(next -> signs.put(next, -1));
    // A unit is in its own district by one, less its shares that move.
    int constant =
        signs.entrySet().stream()
            .filter(each -> reference.home(each.getKey()) == district)
            .mapToInt(Map.Entry::getValue)
            .sum();
    LinearProgram program = assignments.program();
    int row = program.addRow(-LinearProgram.INFINITY, -constant);
    signs.forEach(
        (each, sign) ->
            assignments
                .sharesMoved(each)
                .forEach(
                    (to, share) ->
                        program.addTerm(
                            row,
                            share,
                            reference.home(each) == district ? -sign : to == district ? sign : 0)));
  }

  private Assignment plan(AssignmentProgram assignments, LinearProgram.Solution solution) {
    int[] districtOf = reference.assignment().toArray();
    Arrays.setAll(
        districtOf,
        unit ->
            assignments.sharesMoved(unit).entrySet().stream()
                .filter(move -> solution.value(move.getValue()) > 0.5)
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(districtOf[unit]));
    return new Assignment(districtOf);
  }
}
